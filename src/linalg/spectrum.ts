import { congruence, sandwich } from './blockMatrix';
import type { Shape } from './shape';
import { symmetricEigen } from './symmetricEigen';
import { copyOf, smallest, type Vector, zeroVector } from './vector';

/** Eigenvalues in the order of the blocks: ascending within a dense block, in place in a diagonal one. */
export function eigenvalues(shape: Shape, matrix: Vector): Vector {
  return decompose(shape, matrix, null);
}

/** The same, with the eigenvectors as the rows of a block matrix. */
export function eigensystem(shape: Shape, matrix: Vector): { values: Vector; rows: Vector } {
  const rows = zeroVector(shape.length);
  return { values: decompose(shape, matrix, rows), rows };
}

function decompose(shape: Shape, matrix: Vector, rows: Vector | null): Vector {
  const values = zeroVector(shape.order);
  for (const { size, offset, isDiagonal, firstRow } of shape.blocks) {
    if (isDiagonal) {
      for (let i = 0; i < size; i++) values[firstRow + i] = matrix[offset + i];
      rows?.fill(1, offset, offset + size);
      continue;
    }
    const system = symmetricEigen(copyOf(matrix.subarray(offset, offset + size * size)), size, rows !== null);
    values.set(system.values, firstRow);
    rows?.set(system.vectors, offset);
  }
  return values;
}

export function lambdaMin(shape: Shape, matrix: Vector): number {
  return smallest(eigenvalues(shape, matrix));
}

/** f(matrix), by its eigenvalues. */
export function spectralFunction(shape: Shape, matrix: Vector, f: (value: number) => number): Vector {
  const { values, rows } = eigensystem(shape, matrix);
  const middle = zeroVector(shape.length);
  values.forEach((value, i) => (middle[shape.diagonal[i]] = f(value)));
  return sandwich(shape, rows, middle, rows);
}

/**
 * The largest a for which M + a · direction stays positive semidefinite, given the whitening of M ≻ 0;
 * infinite where it always does.
 */
export function stepToBoundary(shape: Shape, whitener: Vector, direction: Vector): number {
  const lowest = lambdaMin(shape, congruence(shape, direction, whitener));
  return lowest >= 0 ? Infinity : -1 / lowest;
}
