import { identity } from '../../linalg/blockMatrix';
import { toSparse } from '../../linalg/sparse';
import type { Problem } from '../../sdp/problem';
import { findCentre } from '../../solver/path/interior';
import { finish } from '../../solver/work';
import { traceBoundary } from './boundary';
import { type Box, boxAround, type Coordinates, gap, minus } from './coordinates';
import type { BoundaryPoint, Pencil, RayCaster } from './pencil';
import { type Mesh, meshOf, sampleSurface } from './solid';

export interface Measurements {
  isBounded: boolean;
  /** Around the set or, if that is unbounded, around its interesting part. */
  extent: Box | null;
  /** The ends of a set of dimension 1; infinite where it has none. */
  interval: [number, number] | null;
  mesh: Mesh | null;
}

/** A bounded set is surveyed out to this many times its walls along the axes. */
const HORIZON = 1e7;

export function measureSet(pencil: Pencil, rays: RayCaster | null, landmarks: Coordinates[]): Measurements {
  if (!rays) return { isBounded: true, extent: null, interval: null, mesh: null };
  const { origin } = rays;
  const dimension = origin.length;
  const units = origin.flatMap((_, axis) =>
    [1, -1].map((sign) => origin.map((_value, i) => (i === axis ? sign : 0))),
  );
  const walls = units
    .map((unit) => -1 / rays.rates(unit)[0])
    .map((length) => (length > 0 ? length : Infinity));
  const lengths = [...walls, ...landmarks.map((point) => gap(point, origin))].filter(
    (length) => length < 1e12 * Math.min(...walls) && length > 1e-12,
  );
  const size = lengths.length > 0 ? Math.max(...lengths) : 1;

  const survey = (box: Box): BoundaryPoint[] => {
    if (dimension === 1) return units.map((unit) => rays.cast(unit, box));
    if (dimension === 3) return sampleSurface(rays, box, [1, 1, 1], 2);
    return traceBoundary(
      rays,
      box,
      (p, q, apex) => gap(p, apex) + gap(apex, q) > 1.003 * gap(p, q) && gap(p, q) > 1e-3 * size,
    );
  };
  const isBounded = dimension === 1 ? walls.every(Number.isFinite) : !hasRecession(pencil);
  const clip = boxAround([origin, ...landmarks], isBounded ? HORIZON * size : 1.5 * size);
  const around = (points: BoundaryPoint[]): Box =>
    boxAround(
      points.map(({ at }) => at),
      1e-9 * size,
    );
  let extent = around(survey(clip));
  let mesh: Mesh | null = null;
  if (dimension === 3) {
    const surface = sampleSurface(
      rays,
      clip,
      minus(extent.max, extent.min),
      pencil.shape.length > 500 ? 3 : 5,
    );
    extent = around(surface);
    mesh = meshOf(surface, extent);
  }
  return {
    isBounded,
    extent,
    mesh,
    interval: dimension === 1 ? [origin[0] - walls[1], origin[0] + walls[0]] : null,
  };
}

/**
 * A fan of rays misses a set that is unbounded along one line only. By the theorem of the alternative, the set
 * is bounded just when some X ≻ 0 is orthogonal to every direction, and then this problem has a central path.
 */
function hasRecession({ shape, directions }: Pencil): boolean {
  const b = new Float64Array(directions.length);
  const problem: Problem = {
    name: '',
    shape,
    C: identity(shape),
    A: directions.map(toSparse),
    b,
    origin: { form: 'standard' },
  };
  // A centre that is not proved may be the work of rounding.
  return !finish(findCentre(problem))?.isProved;
}
