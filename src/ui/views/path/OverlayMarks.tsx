import { range, sum } from 'd3-array';
import { type JSX, memo, useMemo } from 'react';
import { along, gap, minus } from '../../../analysis/geometry/coordinates';
import type { SemiAxes } from '../../../analysis/geometry/dikin';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import { narrowRegion } from '../../../analysis/geometry/narrowRegion';
import { Arrow } from '../../figure/Arrow';
import type { Pixel } from '../../figure/Canvas';
import type { Callout } from '../../figure/labels';
import { polylinePath } from '../../figure/marks';
import { clippedLines, clipPolygon, visibleSegments } from './clip';
import type { Move } from './overlays';
import type { Place } from './track';
import type { Viewpoint } from './useViewpoint';

export const NARROW_FILL = 'color-mix(in srgb, var(--path) 17%, transparent)';

const ANGLES = range(121).map((i) => (2 * Math.PI * i) / 120);
/** In ems: half the width of the bar that is an interval's ellipsoid, and the shortest arrow that is named. */
const BAR = 0.22;
const NAMED = 0.8;

function closedPath(corners: Pixel[], { area }: Viewpoint): string {
  const polygon = clipPolygon(corners, area);
  return polygon.length > 0 ? `${polylinePath(polygon)}Z` : '';
}

export const NarrowRegion = memo(function NarrowRegion(props: {
  set: FeasibleSet;
  view: Viewpoint;
}): JSX.Element {
  const { set, view } = props;
  const corners = useMemo(() => narrowRegion(set), [set]);
  const pixels = corners.map((at) => view.pixelOf(at));
  return <path d={closedPath(pixels, view)} style={{ fill: NARROW_FILL }} data-narrow />;
});

/** An ellipsoid on the page: its outline and then, of a solid, its three principal sections. */
export function ellipsoidCurves({ at, mu }: Place, axes: SemiAxes, { pixelOf, em }: Viewpoint): Pixel[][] {
  const [x, y] = pixelOf(at, mu);
  const arms = axes.map((axis) => minus(pixelOf(along(at, 1, axis), mu), [x, y]));
  if (arms.length === 1) {
    const [left, right, low, high] = [x - BAR * em, x + BAR * em, y - arms[0][1], y + arms[0][1]];
    return [
      [
        [left, low],
        [right, low],
        [right, high],
        [left, high],
      ],
    ];
  }
  const ellipse = (u: readonly number[], v: readonly number[]): Pixel[] =>
    ANGLES.map((t) => [
      x + u[0] * Math.cos(t) + v[0] * Math.sin(t),
      y + u[1] * Math.cos(t) + v[1] * Math.sin(t),
    ]);
  if (arms.length === 2) return [ellipse(arms[0], arms[1])];
  // Any factor of Σ arm · armᵀ draws the outline; this is Cholesky's.
  const [xx, xy, yy] = [0, 1, 2].map((ys) => sum(arms, ([dx, dy]) => dx ** (2 - ys) * dy ** ys));
  const outline = ellipse(
    [Math.sqrt(xx), xy / Math.sqrt(xx)],
    [0, Math.sqrt(Math.max(0, yy - xy ** 2 / xx))],
  );
  return [outline, ...arms.map((arm, i) => ellipse(arm, arms[(i + 1) % 3]))];
}

export function Ellipsoid({ curves, view }: { curves: Pixel[][]; view: Viewpoint }): JSX.Element {
  const [outline, ...sections] = curves;
  const edge = closedPath(outline, view);
  return (
    <g data-dikin>
      <path d={edge} style={{ fill: 'var(--band)' }} />
      <path className="line hairline faint bound" d={clippedLines(sections, view.area)} />
      <path className="line bound" d={edge} />
    </g>
  );
}

export function lineOf({ from, to }: Move, { pixelOf }: Viewpoint): Pixel[] {
  return [from, to].map(({ at, mu }) => pixelOf(at, mu));
}

export function Moves({ moves, view }: { moves: Move[]; view: Viewpoint }): JSX.Element[] {
  return moves.map((move) => (
    <g key={move.label} data-move={move.label}>
      {visibleSegments(lineOf(move, view), view.area).map(([from, to]) => (
        <Arrow key="arrow" from={from} to={to} em={view.em} tone={move.tone} />
      ))}
    </g>
  ));
}

/** Each arrow's name, beside what is in sight of it. */
export function moveCallouts(moves: Move[], view: Viewpoint): Callout[] {
  return moves.flatMap((move) =>
    visibleSegments(lineOf(move, view), view.area)
      .filter(([from, to]) => gap(from, to) > NAMED * view.em)
      .map(([from, to]) => ({
        text: move.label,
        tone: move.tone,
        at: along(from, move.labelAt, minus(to, from)) as Pixel,
      })),
  );
}
