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

function fitLogarithms({ shape, A, b, C }: Problem): Scaling {
  const { order } = shape;
  const [cost, rhs, size] = [0, 1, 2].map((offset) => order + A.length + offset);
  const { rows, columns } = placesOf(shape);
  const matrices = [...A, toSparse(C)];
  let powers: Vector | null = null;
  for (let pass = 0, hasOutliers = true; pass < MAX_PASSES && hasOutliers; pass++) {
    const normal = new Float64Array(size * size);
    const sums = new Float64Array(size);
    const before: Vector | null = powers;
    const visit = (each: (value: number, unknowns: number[]) => void): void => {
      matrices.forEach(({ indices, values }, k) =>
        indices.forEach((index, at) => {
          if (rows[index] <= columns[index]) each(values[at], [order + k, rows[index], columns[index]]);
        }),
      );
      b.forEach((value, k) => value !== 0 && each(value, [order + k, rhs]));
    };
    const shortfall = (fit: Vector, value: number, unknowns: number[]): number =>
      Math.max(0, -unknowns.reduce((sum, i) => sum + fit[i], Math.log2(Math.abs(value))));
    visit((value, unknowns) => {
      const weight = before ? 1 / (1 + (shortfall(before, value, unknowns) / 8) ** 4) : 1;
      const logarithm = Math.log2(Math.abs(value));
      for (const i of unknowns) {
        sums[i] -= weight * logarithm;
        for (const j of unknowns) normal[i * size + j] += weight;
      }
    });
    for (let i = 0; i < size; i++) normal[i * size + i] += PULL_TO_ONE;
    const fit = (powers = new SemidefiniteSystem(normal, size).solve(sums));
    hasOutliers = false;
    visit((value, unknowns) => (hasOutliers ||= shortfall(fit, value, unknowns) > NEGLIGIBLE_BITS));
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
    A: A.map(({ indices, values }, k) => ({
      indices,
      values: values.map(
        (value, at) =>
          value * constraints[k] * rows[places.rows[indices[at]]] * rows[places.columns[indices[at]]],
      ),
    })),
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
