import { transpose } from './blockMatrix';
import type { Shape } from './shape';
import { addRange, dotRange, type Vector, zeroVector } from './vector';

/** The lower-triangular L with LLᵀ = matrix, or null where the matrix is not positive definite. */
export function cholesky(shape: Shape, matrix: Vector): Vector | null {
  const L = zeroVector(shape.length);
  for (const { size, offset, isDiagonal } of shape.blocks) {
    for (let i = 0; i < size; i++) {
      if (isDiagonal) {
        if (!(matrix[offset + i] > 0)) return null;
        L[offset + i] = Math.sqrt(matrix[offset + i]);
        continue;
      }
      const row = offset + i * size;
      for (let j = 0; j < i; j++) {
        const other = offset + j * size;
        L[row + j] = (matrix[row + j] - dotRange(L, row, L, other, j)) / L[other + j];
      }
      const pivot = matrix[row + i] - dotRange(L, row, L, row, i);
      if (!(pivot > 0)) return null;
      L[row + i] = Math.sqrt(pivot);
    }
  }
  return L;
}

/**
 * W = L⁻ᵀ, so that Wᵀ · matrix · W = I and WWᵀ is the inverse; null where the matrix is not positive
 * definite.
 */
export function whitening(shape: Shape, matrix: Vector): Vector | null {
  const L = cholesky(shape, matrix);
  if (!L) return null;
  const inverse = zeroVector(shape.length);
  for (const { size, offset, isDiagonal } of shape.blocks) {
    for (let i = 0; i < size; i++) {
      if (isDiagonal) {
        inverse[offset + i] = 1 / L[offset + i];
        continue;
      }
      const row = offset + i * size;
      for (let k = 0; k < i; k++)
        addRange(inverse, row, -L[row + k] / L[row + i], inverse, offset + k * size, k + 1);
      inverse[row + i] = 1 / L[row + i];
    }
  }
  return transpose(shape, inverse);
}
