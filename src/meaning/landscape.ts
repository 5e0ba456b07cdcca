import { cross, extent, min, range } from 'd3-array';
import { leastEigenvalue, type Pair } from './plane';

// Where a polynomial in one or two variables is worth drawing. In one variable, the second power is always 0.

export type Powers = Pair;

export interface Term {
  powers: Powers;
  coefficient: number;
}

export function valueAt(terms: readonly Term[], [x, y]: Pair): number {
  let value = 0;
  for (const { powers, coefficient } of terms) value += coefficient * x ** powers[0] * y ** powers[1];
  return value;
}

function derivative(terms: readonly Term[], axis: number): Term[] {
  return terms
    .filter(({ powers, coefficient }) => powers[axis] > 0 && coefficient !== 0)
    .map(({ powers, coefficient }) => ({
      powers: axis === 0 ? [powers[0] - 1, powers[1]] : [powers[0], powers[1] - 1],
      coefficient: coefficient * powers[axis],
    }));
}

const START_RADII = [0.03, 0.3, 1, 3, 30, 1000];
const START_ANGLES = range(0.2, 2 * Math.PI, Math.PI / 4);
const MOST_STEPS = 300;
/** A descent that gets this far has found no bottom. */
const FAR = 1e8;
/** A floor whose least curvature is under this share of its greatest is a valley, which may go on for ever. */
const FLAT = 1e-6;

interface Floor {
  at: Pair;
  value: number;
  isWell: boolean;
}

/** The ends of damped Newton descents from near and far, lowest first. Nothing proves that they are all. */
function floorsOf(terms: readonly Term[], dimension: number): Floor[] {
  const gradient = [0, 1].map((axis) => derivative(terms, axis));
  const hessian = [derivative(gradient[0], 0), derivative(gradient[0], 1), derivative(gradient[1], 1)];
  const curvatureAt = (at: Pair): Record<'xx' | 'xy' | 'yy' | 'least' | 'size', number> => {
    const [xx, xy, yy] = hessian.map((of) => valueAt(of, at));
    const least =
      dimension > 1
        ? leastEigenvalue([
            [xx, xy],
            [xy, yy],
          ])
        : xx;
    return { xx, xy, yy, least, size: Math.hypot(xx, xy, yy) };
  };
  const descend = (start: Pair): Floor => {
    let [at, damping] = [start, 1];
    for (let step = 0; step < MOST_STEPS && damping < 1e12; step++) {
      const [gx, gy] = gradient.map((of) => valueAt(of, at));
      const { xx, xy, yy, least, size } = curvatureAt(at);
      const [a, d] = [xx, yy].map((entry) => entry + Math.max(0, -least) + damping * size);
      const determinant = a * d - xy * xy;
      const next: Pair = [at[0] - (d * gx - xy * gy) / determinant, at[1] - (a * gy - xy * gx) / determinant];
      if (valueAt(terms, next) < valueAt(terms, at)) [at, damping] = [next, Math.max(damping / 4, 1e-9)];
      else damping *= 30;
    }
    const { least, size } = curvatureAt(at);
    return { at, value: valueAt(terms, at), isWell: damping >= 1e12 && least > FLAT * size };
  };
  return cross(START_RADII, START_ANGLES, (radius, angle) =>
    descend([radius * Math.cos(angle), dimension > 1 ? radius * Math.sin(angle) : 0]),
  )
    .filter(({ at }) => Math.hypot(...at) < FAR)
    .sort((a, b) => a.value - b.value);
}

/** The wells, and of the flat floors that are lower than any well, as along a valley or a ring, those nearest the origin. */
function worthShowing(floors: readonly Floor[]): Floor[] {
  const wells = floors.filter(({ isWell }) => isWell);
  const deepest = wells[0]?.value ?? Infinity;
  const lower = floors.filter(({ value }) => value + FLAT * (1 + Math.abs(value)) < deepest);
  const nearest = min(lower, ({ at }) => Math.hypot(...at))!;
  return [...lower.filter(({ at }) => Math.hypot(...at) <= 2 * Math.max(nearest, 1)), ...wells];
}

export interface Landscape {
  centre: Pair;
  /** Half the side of a square that holds the wells. */
  reach: number;
  /** The lowest point found in it. */
  bottom: Pair;
}

export function landscapeOf(terms: readonly Term[], dimension: number): Landscape {
  const found = worthShowing(floorsOf(terms, dimension)).map(({ at }) => at);
  if (found.length === 0) return { centre: [0, 0], reach: 2, bottom: [0, 0] };
  const [[left, right], [low, high]] = [0, 1].map(
    (axis) => extent(found, (at) => at[axis]) as [number, number],
  );
  const centre: Pair = [(left + right) / 2, (low + high) / 2];
  const [spread, distance] = [Math.max(right - left, high - low), Math.hypot(...centre)];
  const isOneWell = spread < 0.01 * Math.max(distance, 1);
  return { centre, reach: isOneWell ? Math.max(1.5, distance / 2) : 0.85 * spread, bottom: found[0] };
}
