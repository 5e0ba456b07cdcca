import type { LinearMap } from './cgls';
import { symmetricEigen } from './symmetricEigen';
import { addTo, combine, dot, norm, plus, scale, type Vector } from './vector';

export const identityMap: LinearMap = { apply: (x) => x.slice(), applyTranspose: (x) => x };

export interface RatioProblem {
  numerator: LinearMap;
  denominator: LinearMap;
  /** A map P for which denominator · P has nearly orthonormal columns. */
  preconditioner: LinearMap;
  start: Vector;
  maxIterations: number;
}

/** The relative error of the result is about the square of this over the spectral gap. */
const TOLERANCE = 1e-6;
const MAX_BASIS = 16;
const KEPT_AT_RESTART = 6;

/**
 * The maximum of ‖numerator · x‖ / ‖denominator · x‖, by the generalised Davidson method with thick
 * restarts, which is Lanczos when the preconditioner is exact. Null if it has not converged in time.
 */
export function largestRatio(problem: RatioProblem): number | null {
  const { numerator, denominator, preconditioner } = problem;
  // Images of the basis under each map; the lower ones are orthonormal.
  let upper: Vector[] = [];
  let lower: Vector[] = [];
  let products: number[][] = [];
  let search = problem.start;
  for (let iteration = 0; iteration < problem.maxIterations; iteration++) {
    const direction = preconditioner.apply(search);
    const top = numerator.apply(direction);
    const bottom = denominator.apply(direction);
    orthonormalise(top, bottom, upper, lower);
    upper.push(top);
    lower.push(bottom);
    products.push(upper.map((other) => dot(other, top)));

    const size = upper.length;
    const projected = new Float64Array(size * size);
    products.forEach((row, i) =>
      row.forEach((value, j) => (projected[i * size + j] = projected[j * size + i] = value)),
    );
    const { values, vectors } = symmetricEigen(projected, size, true);
    const weights = (i: number): Vector => vectors.subarray(i * size, (i + 1) * size);
    const squared = values[size - 1];
    if (!Number.isFinite(squared)) return null;

    const pull = numerator.applyTranspose(combine(upper, weights(size - 1)));
    const push = denominator.applyTranspose(combine(lower, weights(size - 1)));
    search = preconditioner.applyTranspose(plus(pull, -squared, push));
    if (norm(search) <= TOLERANCE * squared) return Math.sqrt(squared);

    if (size === MAX_BASIS) {
      const kept = Array.from({ length: KEPT_AT_RESTART }, (_, i) => size - 1 - i);
      [upper, lower] = [upper, lower].map((basis) => kept.map((i) => combine(basis, weights(i))));
      products = kept.map((i, row) => [...Array<number>(row).fill(0), values[i]]);
    }
  }
  return null;
}

/** Gram-Schmidt on `bottom`, repeated where the first pass cancelled much, with `top` carried along. */
function orthonormalise(top: Vector, bottom: Vector, upper: Vector[], lower: Vector[]): void {
  let length = norm(bottom);
  for (let pass = 0; pass < 2; pass++) {
    lower.forEach((other, i) => {
      const overlap = dot(other, bottom);
      addTo(bottom, -overlap, other);
      addTo(top, -overlap, upper[i]);
    });
    const before = length;
    length = norm(bottom);
    if (length > before / 2) break;
  }
  scale(top, 1 / length);
  scale(bottom, 1 / length);
}
