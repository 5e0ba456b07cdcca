import { ticks } from 'd3-array';
import type { JSX } from 'react';
import { type Box, type Coordinates, inner, middleOf } from '../../../analysis/geometry/coordinates';
import { type Axis, BoxAxes } from '../../figure/BoxAxes';
import type { Pixel } from '../../figure/Canvas';
import { type Callout, decadeTicks, powerText, tickText } from '../../figure/labels';
import { textWidth } from '../../typeset/segments';
import { cornersOf, viewAxes } from './projection';
import type { Viewpoint } from './useViewpoint';

function lengthOf({ area, em }: Viewpoint, side: 0 | 1): number {
  return (side === 0 ? area.right - area.left : area.bottom - area.top) / em;
}

/** Zoomed far in, all ticks would share their first digits, so they are given relative to `anchor`. */
function linearAxis(view: Viewpoint, name: string, anchor: Coordinates, i: number, side: 0 | 1): Axis {
  const [from, to] = [view.lens.window.min, view.lens.window.max].map(
    (page) => view.flattening.fromPage(page)[i],
  );
  const isRelative = to - from < 0.02 * Math.abs(from) && Math.abs(anchor[i] - from) < 50 * (to - from);
  const origin = isRelative ? anchor[i] : 0;
  const spread = (room: number): number[] =>
    ticks(from - origin, to - origin, Math.max(2, lengthOf(view, side) / room));
  const widest = Math.max(...spread(6).map((value) => textWidth(tickText(value, 14))));
  return {
    name: isRelative ? `${name} − ${name.includes(' ') ? 'its limit' : `lim ${name}`}` : name,
    ticks: spread(Math.max(6, 1.6 * widest + 1)).map((value) => ({
      pixel: view.pixelOf(anchor.with(i, value + origin))[side],
      text: tickText(value, 14),
    })),
  };
}

function muAxis(view: Viewpoint): Axis {
  const { min, max } = view.lens.window;
  const powers = decadeTicks(-max[0], -min[0], lengthOf(view, 0) / 3.5);
  return {
    name: 'μ',
    ticks: powers.map((power) => ({ pixel: view.lens.toPixel([-power, 0])[0], text: powerText(power) })),
  };
}

export function PlaneAxes({
  view,
  names,
  anchor,
}: {
  view: Viewpoint;
  names: string[];
  anchor: Coordinates;
}): JSX.Element {
  const last = anchor.length - 1;
  const x = last === 0 ? muAxis(view) : linearAxis(view, names[0], anchor, 0, 0);
  return <BoxAxes x={x} y={linearAxis(view, names[last], anchor, last, 1)} area={view.area} em={view.em} />;
}

/** The three far walls of the box around a solid, and the name and range of each axis on an edge in plain view. */
export function solidAxes(
  box: Box,
  names: string[],
  { turn, pixelOf }: Viewpoint,
): { callouts: Callout[]; lines: Pixel[][] } {
  const [right, up, towards] = viewAxes(turn);
  const corners = cornersOf(box);
  const nearest = towards.reduce((bits, value, i) => bits | (Number(value > 0) << i), 0);
  const edges = [0, 1, 2].map((axis) =>
    Array.from(corners.keys())
      .filter((bits) => !((bits >> axis) & 1) && (bits | (1 << axis)) !== (nearest | (1 << axis)))
      .map((bits) => [corners[bits], corners[bits | (1 << axis)]]),
  );
  const callouts = edges.map((parallel, axis): Callout => {
    const rank = (at: Coordinates): number => inner(at, axis === 2 ? right : up);
    const lowest = parallel
      .map(([min, max]) => middleOf({ min, max }))
      .reduce((best, at) => (rank(at) < rank(best) ? at : best));
    const range = [box.min, box.max].map((end) =>
      tickText(Math.abs(end[axis]) < 1e-2 * (box.max[axis] - box.min[axis]) ? 0 : end[axis], 2),
    );
    return {
      text: `${names[axis]} ∈ [${range.join(', ')}]`,
      at: pixelOf(axis === 2 ? lowest.with(2, box.max[2]) : lowest),
      tone: 'quiet',
    };
  });
  return { callouts, lines: edges.flat().map((edge) => edge.map((at) => pixelOf(at))) };
}
