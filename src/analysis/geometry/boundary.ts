import { along, type Box, boxAround, type Coordinates, inner, minus } from './coordinates';
import type { BoundaryPoint, RayCaster } from './pencil';

/**
 * The point in the plane of the origin, p and q where their tangents meet. Between p and q the boundary lies in
 * the triangle with this apex, and if p and q are on two straight edges, the apex is their corner exactly.
 */
export function apexBetween(origin: Coordinates, p: BoundaryPoint, q: BoundaryPoint): Coordinates | null {
  const [toP, toQ] = [p, q].map(({ at }) => minus(at, origin));
  const chord = minus(q.at, p.at);
  // Solves for apex = p + a·chord + b·toP, which keeps its digits when p and q are close.
  const rise = -inner(p.normal, chord) / inner(p.normal, toP);
  const fall = inner(q.normal, chord);
  const a = fall / (fall + rise * inner(q.normal, toP));
  const isFlat = !(rise > 1e-15 && fall > 1e-15 * inner(q.normal, toQ));
  if (isFlat) return p.at;
  const apex = along(along(p.at, a, chord), a * rise, toP);
  return a > 0 && a * (1 - rise) < 1 && Number.isFinite(a) ? apex : null;
}

/** Given p, q and their apex, whether the chord pq is too coarse. */
export type Coarseness = (p: Coordinates, q: Coordinates, apex: Coordinates) => boolean;

/** The cosine of about 25°. */
const SHARP_TURN = 0.9;
const MAX_DEPTH = 45;
const MAX_POINTS = 1500;

/** The boundary of a plane set inside `box`, anticlockwise, by the sandwich algorithm. Every point is exact. */
export function traceBoundary(rays: RayCaster, box: Box, isCoarse: Coarseness): BoundaryPoint[] {
  const { origin } = rays;
  const points: BoundaryPoint[] = [];
  const refine = (p: BoundaryPoint, q: BoundaryPoint, depth: number): void => {
    const apex = apexBetween(origin, p, q);
    // A sharp turn is followed into its corner however small the triangle is.
    const isFine =
      apex === p.at || (apex && inner(p.normal, q.normal) > SHARP_TURN && !isCoarse(p.at, q.at, apex));
    if (isFine || depth > MAX_DEPTH || points.length > MAX_POINTS) {
      points.push(p);
      return;
    }
    const between = rays.cast(minus(apex ?? along(p.at, 0.5, minus(q.at, p.at)), origin), box);
    refine(p, between, depth + 1);
    refine(between, q, depth + 1);
  };
  const first = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ].map((direction) => rays.cast(direction, box));
  first.forEach((point, i) => refine(point, first[(i + 1) % first.length], 0));
  return points;
}

/** Coarse where the triangle reaches into `window` and is taller than `share` of it. */
export function coarseIn(window: Box, share: number): Coarseness {
  const size = minus(window.max, window.min);
  return (p, q, apex) => {
    const { min, max } = boxAround([p, q, apex]);
    if (min.some((value, i) => value > window.max[i] || max[i] < window.min[i])) return false;
    const [[x, y], [u, v]] = [q, apex].map((point) => minus(point, p).map((value, i) => value / size[i]));
    return Math.abs(x * v - y * u) > share * Math.hypot(x, y);
  };
}
