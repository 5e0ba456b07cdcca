import { scratchCopy, scratchVector, withScratch } from './scratch';
import type { Block, Shape } from './shape';
import { CholeskyFactor } from './triangular';
import { addRange, dotRange, type Vector, zeroVector } from './vector';

/** From this order on, a block is worth copying to the kernels' memory. */
const LARGE = 20;

/** The lower-triangular L with LLᵀ = matrix, or null where the matrix is not positive definite. */
export function cholesky(shape: Shape, matrix: Vector): Vector | null {
  return byBlocks(shape, matrix, false);
}

/** W = L⁻ᵀ, so that Wᵀ · matrix · W = I and WWᵀ is the inverse; null where the matrix is not positive definite. */
export function whitening(shape: Shape, matrix: Vector): Vector | null {
  return byBlocks(shape, matrix, true);
}

function byBlocks(shape: Shape, matrix: Vector, isInverted: boolean): Vector | null {
  const result = zeroVector(shape.length);
  for (const block of shape.blocks) {
    const factor = block.isDiagonal ? diagonalBlock : block.size < LARGE ? smallBlock : largeBlock;
    if (!factor(block, matrix, result, isInverted)) return null;
  }
  return result;
}

function diagonalBlock({ size, offset }: Block, matrix: Vector, into: Vector, isInverted: boolean): boolean {
  for (let i = offset; i < offset + size; i++) {
    if (!(matrix[i] > 0)) return false;
    into[i] = isInverted ? 1 / Math.sqrt(matrix[i]) : Math.sqrt(matrix[i]);
  }
  return true;
}

const smallFactor = new Float64Array(LARGE ** 2);

function smallBlock({ size, offset }: Block, matrix: Vector, into: Vector, isInverted: boolean): boolean {
  const L = smallFactor;
  for (let i = 0, row = 0; i < size; i++, row += size) {
    for (let j = 0; j < i; j++)
      L[row + j] = (matrix[offset + row + j] - dotRange(L, row, L, j * size, j)) / L[j * size + j];
    const pivot = matrix[offset + row + i] - dotRange(L, row, L, row, i);
    if (!(pivot > 0)) return false;
    L[row + i] = Math.sqrt(pivot);
    if (!isInverted) addRange(into, offset + row, 1, L, row, i + 1);
  }
  // Row j of L⁻ᵀ is L⁻¹eⱼ.
  for (let j = isInverted ? 0 : size, row = offset; j < size; j++, row += size) {
    for (let i = j; i < size; i++)
      into[row + i] = (Number(i === j) - dotRange(L, i * size + j, into, row + j, i - j)) / L[i * size + i];
  }
  return true;
}

function largeBlock({ size, offset }: Block, matrix: Vector, into: Vector, isInverted: boolean): boolean {
  return withScratch(() => {
    const factor = new CholeskyFactor(
      scratchCopy(matrix.subarray(offset, offset + size * size)),
      size,
      (left) => (left > 0 ? left : NaN),
    );
    if (!(factor.inverses[size - 1] > 0)) return false;
    if (isInverted) {
      const rows = scratchVector(size * size);
      for (let i = 0; i < size; i++) rows[i * size + i] = 1;
      factor.divide(rows, size, size);
      into.set(rows, offset);
    } else
      for (let i = 0; i < size; i++)
        into.set(factor.L.subarray(i * size, i * size + i + 1), offset + i * size);
    return true;
  });
}
