import { kernels } from './kernels';
import { addTransposeLoop } from './kernels/loops';
import { isScratch, reachable, type Scratch, scratchVector, withScratch } from './scratch';
import type { Shape } from './shape';
import { copyOf, type Vector, zeroVector } from './vector';

/** matrix += value · I, in place. */
export function addIdentity(shape: Shape, matrix: Vector, value: number): Vector {
  for (let i = 0; i < shape.order; i++) matrix[shape.diagonal[i]] += value;
  return matrix;
}

export function identity(shape: Shape, value = 1): Vector {
  return addIdentity(shape, zeroVector(shape.length), value);
}

export function diagonalOf(shape: Shape, matrix: Vector): Vector {
  const diagonal = zeroVector(shape.order);
  for (let i = 0; i < shape.order; i++) diagonal[i] = matrix[shape.diagonal[i]];
  return diagonal;
}

/** sum += left · right or leftᵀ · right, in place, with nothing to copy. */
export function addScratchProduct(
  shape: Shape,
  sum: Scratch,
  left: Scratch,
  right: Scratch,
  isTransposed = false,
): Scratch {
  for (const { size, offset, isDiagonal } of shape.blocks) {
    if (isDiagonal) for (let i = offset; i < offset + size; i++) sum[i] += left[i] * right[i];
    else addSquareProduct(sum, left, right, offset, size, isTransposed);
  }
  return sum;
}

/** The same for the one dense block at `offset`. */
export function addSquareProduct(
  sum: Scratch,
  left: Scratch,
  right: Scratch,
  offset: number,
  size: number,
  isTransposed = false,
): void {
  const skip = 8 * offset;
  const stride = isTransposed ? 1 : size;
  kernels.addProduct(
    sum.byteOffset + skip,
    size,
    left.byteOffset + skip,
    stride,
    size / stride,
    right.byteOffset + skip,
    size,
    size,
    size,
    size,
  );
}

/** Up to this many stored entries, copying to the kernels' memory takes longer than multiplying. */
const NOT_WORTH_COPYING = 36;

/** sum += left · right, in place. */
export function addProduct(shape: Shape, sum: Vector, left: Vector, right: Vector): Vector {
  if (shape.length > NOT_WORTH_COPYING) {
    withScratch(() => {
      const total = addScratchProduct(shape, reachable(sum), reachable(left), reachable(right));
      if (total !== sum) sum.set(total);
    });
    return sum;
  }
  for (const { size, offset, isDiagonal } of shape.blocks) {
    if (isDiagonal) for (let i = offset; i < offset + size; i++) sum[i] += left[i] * right[i];
    else
      for (let row = offset; row < offset + size * size; row += size) {
        for (let j = 0; j < size; j++) {
          let entry = 0;
          for (let k = 0; k < size; k++) entry += left[row + k] * right[offset + k * size + j];
          sum[row + j] += entry;
        }
      }
  }
  return sum;
}

export function multiply(shape: Shape, left: Vector, right: Vector): Vector {
  return addProduct(shape, zeroVector(shape.length), left, right);
}

/** matrix ← matrixᵀ, in place. */
export function transpose<Matrix extends Vector>(shape: Shape, matrix: Matrix): Matrix {
  for (const { size, offset, isDiagonal } of shape.blocks) {
    if (isDiagonal) continue;
    for (let i = 1; i < size; i++) {
      for (let j = 0; j < i; j++) {
        const lower = matrix[offset + i * size + j];
        matrix[offset + i * size + j] = matrix[offset + j * size + i];
        matrix[offset + j * size + i] = lower;
      }
    }
  }
  return matrix;
}

export function transposed(shape: Shape, matrix: Vector): Vector {
  return transpose(shape, copyOf(matrix));
}

/** matrix ← (matrix + matrixᵀ)/2, in place. */
export function symmetrise(shape: Shape, matrix: Vector): Vector {
  const isReached = shape.length > NOT_WORTH_COPYING && isScratch(matrix);
  for (const { size, offset, isDiagonal } of shape.blocks) {
    if (isDiagonal) continue;
    if (isReached) kernels.addTranspose(matrix.byteOffset + 8 * offset, size, 0.5);
    else addTransposeLoop(matrix, offset, size, 0.5);
  }
  return matrix;
}

/** leftᵀ · middleᵀ · right. */
export function sandwich(shape: Shape, left: Vector, middle: Vector, right: Vector): Vector {
  if (shape.length <= NOT_WORTH_COPYING)
    return multiply(shape, transpose(shape, multiply(shape, middle, left)), right);
  return withScratch(() => {
    const outer = reachable(left);
    const half = addScratchProduct(shape, scratchVector(shape.length), reachable(middle), outer);
    const last = right === left ? outer : reachable(right);
    const product = zeroVector(shape.length);
    const total = addScratchProduct(shape, reachable(product), half, last, true);
    if (total !== product) product.set(total);
    return product;
  });
}

/** Qᵀ · matrix · Q for a symmetric matrix. */
export function congruence(shape: Shape, matrix: Vector, Q: Vector): Vector {
  return symmetrise(shape, sandwich(shape, Q, matrix, Q));
}
