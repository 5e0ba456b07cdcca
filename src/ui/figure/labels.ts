import { toScientific } from '../../text/numbers';
import { textWidth } from '../typeset/segments';
import type { Pixel, Rectangle } from './Canvas';
import type { Tone } from './marks';

/** A number for an axis, with a real superscript. */
export function tickText(value: number, digits = 6): string {
  const { mantissa, exponent } = toScientific(value, digits);
  const factor = mantissa === '-1' ? '-' : mantissa && `${mantissa}×`;
  return (exponent === null ? mantissa : `${factor}10^{${exponent}}`).replaceAll('-', '−');
}

export function powerText(exponent: number): string {
  return exponent === 0 ? '1' : exponent === 1 ? '10' : `10^{${exponent}}`.replace('-', '−');
}

/** Whole exponents from `low` to `high`, evenly spaced and no more than about `most` of them. */
export function decadeTicks(low: number, high: number, most: number): number[] {
  const step = [1, 2, 3, 4, 5, 10, 20, 50, 100].find((size) => (high - low) / size < most) ?? 200;
  const first = Math.ceil(low / step);
  return Array.from(
    { length: Math.max(0, Math.floor(high / step) - first + 1) },
    (_, i) => (first + i) * step + 0,
  );
}

/** The nearest values within [low, high] that never decrease, by pooling adjacent violators. */
export function inOrder(values: number[], low: number, high: number): number[] {
  const groups: { sum: number; count: number }[] = [];
  for (const value of values) {
    const group = { sum: value, count: 1 };
    while (groups.length > 0 && groups.at(-1)!.sum / groups.at(-1)!.count > group.sum / group.count) {
      const { sum, count } = groups.pop()!;
      group.sum += sum;
      group.count += count;
    }
    groups.push(group);
  }
  return groups.flatMap(({ sum, count }) =>
    Array<number>(count).fill(Math.min(Math.max(low, sum / count), high)),
  );
}

/** Moves positions apart to at least `spacing`, as little as it can and within [low, high]. */
export function dodge(positions: number[], spacing: number, low: number, high: number): number[] {
  const order = Array.from(positions.keys()).toSorted((a, b) => positions[a] - positions[b]);
  const offsets = inOrder(
    order.map((i, rank) => positions[i] - rank * spacing),
    low,
    high - (order.length - 1) * spacing,
  );
  return positions.map((_, i) => offsets[order.indexOf(i)] + order.indexOf(i) * spacing);
}

export interface Callout {
  text: string;
  at: Pixel;
  tone: Tone;
  /** How far from `at` it must keep, in ems. */
  clearance?: number;
}

export function overlaps(a: Rectangle, b: Rectangle): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function labelBox(text: string, [x, y]: Pixel, em: number): Rectangle {
  const [halfWidth, halfHeight] = [(textWidth(text) / 2 + 0.15) * em, 0.66 * em];
  return { left: x - halfWidth, right: x + halfWidth, top: y - halfHeight, bottom: y + halfHeight };
}

/**
 * Moves each label, in order of importance, to the side of its point where it covers fewest `marks`. One that
 * would leave the area or touch another label or a `reserved` box is left out.
 */
export function placeCallouts(
  callouts: Callout[],
  area: Rectangle,
  em: number,
  marks: readonly Pixel[],
  reserved: Rectangle[] = [],
): Callout[] {
  const taken = [...reserved];
  return callouts.flatMap((callout) => {
    const half = labelBox(callout.text, [0, 0], em);
    const range = 2 * half.right + 2 * em;
    const nearby = marks.filter(
      (mark) => Math.abs(mark[0] - callout.at[0]) < range && Math.abs(mark[1] - callout.at[1]) < 3.5 * em,
    );
    let best: { at: Pixel; box: Rectangle; cost: number } | null = null;
    for (let i = 0; i < 24; i++) {
      const [angle, extra] = [((i % 12) * Math.PI) / 6, i < 12 ? 0 : 0.8];
      const reach = ((callout.clearance ?? 0.4) + extra) * em;
      const away = (unit: number, size: number): number =>
        unit * reach + Math.max(-1, Math.min(1, 1.9 * unit)) * size;
      const [x, y] = [
        callout.at[0] + away(Math.cos(angle), half.right),
        callout.at[1] + away(Math.sin(angle), half.bottom),
      ];
      const box = { left: x + half.left, right: x + half.right, top: y + half.top, bottom: y + half.bottom };
      const isInside =
        box.left >= area.left && box.right <= area.right && box.top >= area.top && box.bottom <= area.bottom;
      if (!isInside || taken.some((other) => overlaps(box, other))) continue;
      let covered = 0;
      for (const mark of nearby)
        if (Math.abs(mark[0] - x) < half.right + 2 && Math.abs(mark[1] - y) < half.bottom + 2) covered++;
      const cost = covered + 2 * extra + i / 100;
      if (!best || cost < best.cost) best = { at: [x, y], box, cost };
      if (covered === 0) break;
    }
    if (!best) return [];
    taken.push(best.box);
    return { ...callout, at: best.at };
  });
}
