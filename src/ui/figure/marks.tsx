import type { JSX } from 'react';
import type { Pixel } from './Canvas';

/** One colour, one meaning. Each is a class in figures.css. */
export type Tone =
  | 'run'
  | 'path'
  | 'bound'
  | 'outside'
  | 'warning'
  | 'objective'
  | 'ink'
  | 'quiet'
  | 'x'
  | 'z'
  | `pin${number}`;
export type Dash = 'solid' | 'dashed' | 'dotted';
export type Marker = keyof typeof OUTLINES;

/** A polygon with `corners` corners, the first at `turn` of a full turn from the top, their radii taken in rotation. */
function polygon(corners: number, turn: number, ...radii: number[]): Pixel[] {
  return Array.from({ length: corners }, (_, i) => {
    const [angle, radius] = [2 * Math.PI * (turn + i / corners), radii[i % radii.length]];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

/** In units of the marker's radius; null is a circle. */
const OUTLINES = {
  dot: null,
  ring: null,
  square: polygon(4, 1 / 8, 1.2),
  diamond: polygon(4, 0, 1.25),
  wedge: polygon(3, 1 / 2, 1.35),
  pentagon: polygon(5, 0, 1.15),
  triangle: polygon(3, 0, 2.2),
  star: polygon(10, 0, 2, 0.85),
  cross: polygon(8, 1 / 8, 1.5, 0),
  plus: polygon(8, 0, 1.4, 0),
  hollow: polygon(4, 0, 1.35),
};
const UNFILLED: Marker[] = ['ring', 'triangle', 'cross', 'plus', 'hollow'];
const PIN_MARKERS: Marker[] = ['square', 'diamond', 'wedge', 'pentagon'];

/** A pin's marks are this much larger than the run's, and so show from behind them where the two agree. */
const PIN_SCALE = 1.45;

export function markRadius(tone: Tone, ofRun: number): number {
  return tone.startsWith('pin') ? PIN_SCALE * ofRun : ofRun;
}

export function pinStyle(position: number): { tone: Tone; marker: Marker; letter: string } {
  return { tone: `pin${position + 1}`, marker: PIN_MARKERS[position], letter: `(${'abcd'[position]})` };
}

function round(value: number): number {
  return Math.round(value * 100) / 100;
}

export function polylinePath(points: readonly Pixel[]): string {
  return points.map(([x, y], i) => `${i === 0 ? 'M' : 'L'}${round(x)},${round(y)}`).join('');
}

export function cellPath(x: number, y: number, width: number, height: number): string {
  return `M${round(x)},${round(y)}H${round(x + width)}V${round(y + height)}H${round(x)}Z`;
}

function markerPath(marker: Marker, [x, y]: Pixel, radius: number): string {
  const outline = OUTLINES[marker];
  if (outline) return `${polylinePath(outline.map(([dx, dy]) => [x + dx * radius, y + dy * radius]))}Z`;
  const r = round(radius);
  return `M${round(x - r)},${round(y)}a${r},${r} 0 1,0 ${2 * r},0a${r},${r} 0 1,0 ${-2 * r},0`;
}

interface MarksProps {
  at: readonly Pixel[];
  marker: Marker;
  tone: Tone;
  radius: number;
  name?: string;
}

/** Any number of marks as one path, which keeps a redraw cheap. */
export function Marks({ at, marker, tone, radius, name }: MarksProps): JSX.Element | null {
  if (at.length === 0) return null;
  const d = at.map((point) => markerPath(marker, point, radius)).join('');
  return (
    <path
      className={`${UNFILLED.includes(marker) ? 'open-mark' : 'mark'} ${marker} ${tone}`}
      d={d}
      data-marks={name}
    />
  );
}

/** Drops each point that is within `spacing` of the last one kept; the final point always stays. */
export function spacedOut(points: readonly Pixel[], spacing: number): Pixel[] {
  const kept: Pixel[] = [];
  for (const [i, point] of points.entries()) {
    const last = kept.at(-1);
    if (!last || i === points.length - 1 || Math.hypot(point[0] - last[0], point[1] - last[1]) >= spacing)
      kept.push(point);
  }
  return kept;
}

export function Hatch({
  id,
  em,
  className = 'bound',
}: {
  id: string;
  em: number;
  className?: string;
}): JSX.Element {
  const pitch = 0.4 * em;
  return (
    <pattern id={id} width={pitch} height={pitch} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <path className={`hatch ${className}`} d={`M${pitch / 2},0v${pitch}`} />
    </pattern>
  );
}
