import type { Vector } from '../../linalg/vector';
import { coarseIn, traceBoundary } from './boundary';
import { along, type Box, boxAround, contains, type Coordinates, minus } from './coordinates';
import { type BoundaryPoint, type Pencil, RayCaster } from './pencil';

/** A plane set, an interior point of it, and the part of the plane that is on the screen. */
export interface OutlineRequest {
  pencil: Pencil;
  inside: Coordinates;
  thickening: number;
  window: Box;
}

export interface Outline {
  boundary: BoundaryPoint[];
  /** Null until they are ready. */
  layers: {
    /** Level curves of the barrier −log det. */
    levels: Coordinates[][];
    /** The rest of det = 0, where the matrix is indefinite. */
    branches: Coordinates[][];
  } | null;
}

/** How far log det has dropped on each level curve. The later ones show only when zoomed in. */
const DROPS = [0.1, 0.4, 1, 2, 3.5, ...Array.from({ length: 22 }, (_, i) => 5.5 + 2 * i)];
/** Above this order there are too many branches to tell apart, and log det falls too fast for those drops. */
const SMALL_ORDER = 6;

/** Yields the boundary first, and then again with the quiet layers. */
export function* drawOutline({
  pencil,
  inside,
  thickening,
  window,
}: OutlineRequest): Generator<Outline | undefined> {
  const rays = RayCaster.from(pencil, inside, thickening);
  if (!rays) return;
  const size = minus(window.max, window.min);
  // Half a window beyond each edge, so that a pan has something to show at once.
  const wide = { min: along(window.min, -0.5, size), max: along(window.max, 0.5, size) };
  const clip = boxAround([
    along(wide.min, -1, size),
    along(wide.max, 1, size),
    along(inside, 1, size),
    along(inside, -1, size),
  ]);
  const boundary = traceBoundary(rays, clip, coarseIn(wide, 1e-4));
  yield { boundary, layers: null };

  const fan: { direction: Coordinates; rates: Vector }[] = [];
  for (const direction of raysAcross(inside, wide, pencil.shape.length > 2000 ? 120 : 720)) {
    fan.push({ direction, rates: rays.rates(direction) });
    yield;
  }
  const curve = (lengthOf: (rates: Vector) => number): (Coordinates | null)[] =>
    fan.map(({ direction, rates }) => {
      const length = lengthOf(rates);
      return length > 0 && length < Infinity ? along(inside, length, direction) : null;
    });
  const edge = curve((rates) => -1 / rates[0]);
  const isVisible = (point: Coordinates | null, i: number): boolean =>
    point !== null &&
    contains(window, point) &&
    (!edge[i] || minus(point, edge[i]).some((value, axis) => Math.abs(value) > 0.015 * size[axis]));
  const { order } = pencil.shape;
  const levels: Coordinates[][] = [];
  for (const drop of thickening > 0 ? [] : DROPS) {
    const level = curve((rates) => lengthToDrop(rates, drop * Math.max(1, order / SMALL_ORDER)));
    if (level.some(isVisible)) levels.push(...unbrokenRuns(level));
    yield;
  }
  const count = order > SMALL_ORDER ? 2 : order - 1;
  const branches = Array.from({ length: count }, (_, i) =>
    unbrokenRuns(curve((rates) => -1 / rates[i + 1])),
  ).flat();
  yield { boundary, layers: { levels, branches } };
}

/** Directions from `origin` that sweep `box` evenly as it appears on the screen. */
function raysAcross(origin: Coordinates, box: Box, count: number): Coordinates[] {
  const size = minus(box.max, box.min);
  const corners = [box.min, box.max, [box.min[0], box.max[1]], [box.max[0], box.min[1]]];
  const [first, ...others] = corners.map((corner) =>
    Math.atan2((corner[1] - origin[1]) / size[1], (corner[0] - origin[0]) / size[0]),
  );
  const turns = [0, ...others.map((angle) => Math.atan2(Math.sin(angle - first), Math.cos(angle - first)))];
  const [from, to] = contains(box, origin)
    ? [0, 2 * Math.PI]
    : [first + Math.min(...turns), first + Math.max(...turns)];
  return Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count).map((angle) => [
    Math.cos(angle) * size[0],
    Math.sin(angle) * size[1],
  ]);
}

/** The a with Σ log(1 + aλᵢ) = −drop. The sum is concave, so Newton's method from beyond the root is monotone. */
function lengthToDrop(rates: Vector, drop: number): number {
  if (!(rates[0] < 0)) return Infinity;
  const edge = -1 / rates[0];
  // In terms of w = log(1 − a/edge) the first term is w itself, which keeps the digits near the edge.
  let w = -drop - rates.reduce((sum, rate) => sum + Math.log1p(Math.max(0, edge * rate)), 0);
  for (let count = 0; count < 40; count++) {
    const left = edge * Math.exp(w);
    let excess = drop + w;
    let slope = 1;
    for (let i = 1; i < rates.length; i++) {
      const factor = 1 + edge * rates[i] - left * rates[i];
      excess += Math.log(factor);
      slope -= (left * rates[i]) / factor;
    }
    w = Math.min(w - excess / slope, w / 2);
    if (Math.abs(excess) < 1e-6) break;
  }
  return -edge * Math.expm1(w);
}

function unbrokenRuns(points: (Coordinates | null)[]): Coordinates[][] {
  const runs: Coordinates[][] = [[]];
  for (const point of points) {
    if (point) runs.at(-1)!.push(point);
    else if (runs.at(-1)!.length > 0) runs.push([]);
  }
  return runs.filter((run) => run.length > 1);
}
