import { cholesky } from './cholesky';
import { withTransientVectors } from './scratch';
import { type Shape, storageIndex } from './shape';
import { tabulate, type Vector, zeroVector } from './vector';

/** The relative error of a sum of this many products of rounded numbers, with room to spare. */
export function sumError(terms: number): number {
  return (terms + 4) * Number.EPSILON;
}

/** A power of two near `value`, by which one can scale with no rounding. */
export function powerOfTwo(value: number): number {
  return 2 ** Math.round(Math.log2(value));
}

/** D · matrix · D, for the diagonal matrix D with these entries. */
export function scaleBothSides(shape: Shape, matrix: Vector, factors: Vector): Vector {
  const result = zeroVector(shape.length);
  for (const block of shape.blocks) {
    const { size, firstRow, isDiagonal } = block;
    for (let i = 0; i < size; i++) {
      for (let j = isDiagonal ? i : 0; j < (isDiagonal ? i + 1 : size); j++) {
        const index = storageIndex(block, i, j);
        result[index] = matrix[index] * factors[firstRow + i] * factors[firstRow + j];
      }
    }
  }
  return result;
}

/**
 * True only if every symmetric matrix within `error` of this one, entry by entry, is positive definite. If
 * Cholesky's method in floating point completes on M − cI, where c covers its own rounding, then M ≻ 0 (Rump,
 * Verification of positive definiteness, BIT 46, 2006).
 */
export function isProvedDefinite(shape: Shape, matrix: Vector, error: Vector): boolean {
  return withTransientVectors(() => cholesky(shape, shiftedByDoubt(shape, matrix, error)) !== null);
}

function shiftedByDoubt(shape: Shape, matrix: Vector, error: Vector): Vector {
  const factors = tabulate(shape.order, (i) => powerOfTwo(1 / Math.sqrt(matrix[shape.diagonal[i]])));
  const [shifted, doubt] = [matrix, error].map((entries) => scaleBothSides(shape, entries, factors));
  for (const block of shape.blocks) {
    const { size, isDiagonal } = block;
    // Each diagonal entry is now at most 2, which bounds the trace.
    const rounding = 2 * (isDiagonal ? 1 : size) * sumError(isDiagonal ? 0 : size);
    for (let i = 0; i < size; i++) {
      // By Gershgorin's theorem, the sums of its rows outweigh the error.
      let rowSum = 0;
      for (let j = isDiagonal ? i : 0; j < (isDiagonal ? i + 1 : size); j++)
        rowSum += doubt[storageIndex(block, i, j)];
      shifted[storageIndex(block, i, i)] -= rounding + 1.01 * rowSum;
    }
  }
  return shifted;
}
