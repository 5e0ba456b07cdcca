import { scaleBothSides } from '../linalg/provedDefinite';
import { SemidefiniteSystem } from '../linalg/semidefiniteSystem';
import { placesOf } from '../linalg/shape';
import { toSparse } from '../linalg/sparse';
import { scale, tabulate, type Vector } from '../linalg/vector';
import type { PointParts } from './point';
import type { Problem, Side } from './problem';

/** Powers of two, so that scaling rounds nothing: Aᵢ ← rᵢDAᵢD, C ← cDCD and bᵢ ← βrᵢbᵢ. */
export interface Scaling {
  /** The diagonal of D. */
  rows: Vector;
  constraints: Vector;
  cost: number;
  rhs: number;
}

/** Settles the factors that the data leave free at 1, and is too small to move any other. */
const PULL_TO_ONE = 1e-6;
/** An entry this many powers of two below the rest is more likely rounding noise than a matter of units. */
const NEGLIGIBLE_BITS = 16;
const MAX_PASSES = 4;

const scalings = new WeakMap<Problem, Scaling>();

/**
 * The scaling that brings the logarithms of all entries nearest to 0 in least squares (Curtis and Reid, 1972). Its
 * result does not depend on the units that the problem came in.
 */
export function balancing(problem: Problem): Scaling {
  if (!scalings.has(problem)) scalings.set(problem, fitLogarithms(problem));
  return scalings.get(problem)!;
}

/** For each non-zero datum its logarithm, and the three factors that scale it. Factor `none` is no factor. */
function equationsOf(
  { shape, A, b, C }: Problem,
  none: number,
): { logarithms: number[]; unknowns: number[] } {
  const { rows, columns } = placesOf(shape);
  const [logarithms, unknowns]: number[][] = [[], []];
  [...A, toSparse(C)].forEach(({ indices, values }, k) => {
    for (let at = 0; at < indices.length; at++) {
      if (rows[indices[at]] > columns[indices[at]]) continue;
      logarithms.push(Math.log2(Math.abs(values[at])));
      unknowns.push(shape.order + k, rows[indices[at]], columns[indices[at]]);
    }
  });
  b.forEach((value, k) => {
    if (value === 0) return;
    logarithms.push(Math.log2(Math.abs(value)));
    unknowns.push(shape.order + k, none - 1, none);
  });
  return { logarithms, unknowns };
}

function fitLogarithms(problem: Problem): Scaling {
  const { order } = problem.shape;
  const [cost, rhs, none, size] = [0, 1, 2, 3].map((offset) => order + problem.A.length + offset);
  const { logarithms, unknowns } = equationsOf(problem, none);
  const shortfalls = new Float64Array(logarithms.length);
  let powers: Vector | null = null;
  for (let pass = 0, hasOutliers = true; pass < MAX_PASSES && hasOutliers; pass++) {
    const normal = new Float64Array(size * size);
    const sums = new Float64Array(size);
    for (let e = 0; e < logarithms.length; e++) {
      const weight = 1 / (1 + (shortfalls[e] / 8) ** 4);
      for (let i = 3 * e; i < 3 * e + 3 && unknowns[i] !== none; i++) {
        sums[unknowns[i]] -= weight * logarithms[e];
        for (let j = 3 * e; j < 3 * e + 3; j++) normal[unknowns[i] * size + unknowns[j]] += weight;
      }
    }
    for (let i = 0; i < size; i++) normal[i * size + i] += PULL_TO_ONE;
    powers = new SemidefiniteSystem(normal, size).solve(sums);
    hasOutliers = false;
    for (let e = 0; e < logarithms.length; e++) {
      const fitted =
        logarithms[e] + powers[unknowns[3 * e]] + powers[unknowns[3 * e + 1]] + powers[unknowns[3 * e + 2]];
      shortfalls[e] = Math.max(0, -fitted);
      hasOutliers ||= shortfalls[e] > NEGLIGIBLE_BITS;
    }
  }
  const factors = powers!.map((power) => 2 ** Math.round(power));
  return {
    rows: factors.slice(0, order),
    constraints: factors.slice(order, cost),
    cost: factors[cost],
    rhs: factors[rhs],
  };
}

/** How far the problem is from balance: the ratio of the largest to the smallest of 1 and the typical entries of a point. */
export function spreadOf(problem: Problem): number {
  const { constraints, cost, rhs } = balancing(problem);
  const y = constraints.map((factor) => factor / cost);
  const sizes = [
    1,
    1 / (cost * rhs),
    ...typicalDiagonal(problem, 'primal'),
    ...y,
    ...typicalDiagonal(problem, 'dual'),
  ];
  return Math.max(...sizes) / Math.min(...sizes);
}

/** Gauss-Newton is at ease with data this far out of balance. */
const WELL_SCALED = 1e3;

export function isWellScaled(problem: Problem): boolean {
  return spreadOf(problem) < WELL_SCALED;
}

export function scaleProblem(problem: Problem, { rows, constraints, cost, rhs }: Scaling): Problem {
  const { name, shape, A, b, C } = problem;
  const places = placesOf(shape);
  return {
    name,
    shape,
    C: scale(scaleBothSides(shape, C, rows), cost).slice(),
    A: A.map(({ indices, values }, k) => {
      const scaled = new Float64Array(values.length);
      for (let at = 0; at < values.length; at++)
        scaled[at] =
          values[at] * constraints[k] * rows[places.rows[indices[at]]] * rows[places.columns[indices[at]]];
      return { indices, values: scaled };
    }),
    b: b.map((value, k) => value * constraints[k] * rhs),
    origin: { form: 'standard' },
  };
}

export function inverseOf({ rows, constraints, cost, rhs }: Scaling): Scaling {
  const inverse = (factors: Vector): Vector => tabulate(factors.length, (i) => 1 / factors[i]);
  return { rows: inverse(rows), constraints: inverse(constraints), cost: 1 / cost, rhs: 1 / rhs };
}

/** The same point, of the scaled problem. Its μ and its objectives are cβ times as large. */
export function scaleParts({ shape }: Problem, scaling: Scaling, { X, y, Z }: PointParts): PointParts {
  const { rows, constraints, cost, rhs } = scaling;
  return {
    X: scale(scaleBothSides(shape, X, inverseOf(scaling).rows), rhs),
    y: tabulate(y.length, (k) => (y[k] * cost) / constraints[k]),
    Z: scale(scaleBothSides(shape, Z, rows), cost),
  };
}

/** The diagonal of the X or Z that is I once the problem is balanced. */
export function typicalDiagonal(problem: Problem, side: Side): Vector {
  const { rows, cost, rhs } = balancing(problem);
  return rows.map((factor) => (side === 'primal' ? factor ** 2 / rhs : 1 / (cost * factor ** 2)));
}
