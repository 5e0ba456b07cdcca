import { type Shape, upperEntries } from './shape';
import { type SparseMatrix, toDense } from './sparse';
import { addRange, copyOf, type Vector, zeroVector } from './vector';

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

/** sum += left · right, in place. */
export function addProduct(shape: Shape, sum: Vector, left: Vector, right: Vector): Vector {
  for (const { size, offset, isDiagonal } of shape.blocks) {
    if (isDiagonal) for (let i = offset; i < offset + size; i++) sum[i] += left[i] * right[i];
    else for (let i = 0; i < size; i += 2) addTwoRows(sum, left, right, offset, size, i);
  }
  return sum;
}

/**
 * Rows i and i + 1 of a block's product, in tiles of 2 × 4 that stay in registers. A tile that would overhang
 * the block repeats its last row or column, and the repeats are not stored.
 */
function addTwoRows(sum: Vector, left: Vector, right: Vector, offset: number, size: number, i: number): void {
  const upper = offset + i * size;
  const lower = i + 1 < size ? upper + size : upper;
  for (let j = 0; j < size; j += 4) {
    const last = size - 1 - j;
    const second = Math.min(1, last);
    const third = Math.min(2, last);
    const fourth = Math.min(3, last);
    // prettier-ignore
    let a0 = 0, a1 = 0, a2 = 0, a3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0;
    for (let k = 0, r = offset + j; k < size; k++, r += size) {
      const a = left[upper + k];
      const b = left[lower + k];
      let value = right[r];
      a0 += a * value;
      b0 += b * value;
      value = right[r + second];
      a1 += a * value;
      b1 += b * value;
      value = right[r + third];
      a2 += a * value;
      b2 += b * value;
      value = right[r + fourth];
      a3 += a * value;
      b3 += b * value;
    }
    addUpToFour(sum, upper + j, last, a0, a1, a2, a3);
    if (lower > upper) addUpToFour(sum, lower + j, last, b0, b1, b2, b3);
  }
}

function addUpToFour(
  sum: Vector,
  at: number,
  last: number,
  first: number,
  second: number,
  third: number,
  fourth: number,
): void {
  sum[at] += first;
  if (last >= 1) sum[at + 1] += second;
  if (last >= 2) sum[at + 2] += third;
  if (last >= 3) sum[at + 3] += fourth;
}

export function multiply(shape: Shape, left: Vector, right: Vector): Vector {
  return addProduct(shape, zeroVector(shape.length), left, right);
}

/** matrix ← matrixᵀ, in place. */
export function transpose(shape: Shape, matrix: Vector): Vector {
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
  for (const { index, mirror } of upperEntries(shape)) {
    matrix[index] = matrix[mirror] = (matrix[index] + matrix[mirror]) / 2;
  }
  return matrix;
}

/** leftᵀ · middleᵀ · right. */
export function sandwich(shape: Shape, left: Vector, middle: Vector, right: Vector): Vector {
  return multiply(shape, transpose(shape, multiply(shape, middle, left)), right);
}

/** Qᵀ · matrix · Q for a symmetric matrix. */
export function congruence(shape: Shape, matrix: Vector, Q: Vector): Vector {
  return symmetrise(shape, sandwich(shape, Q, matrix, Q));
}

/** leftᵀ · A · right for a symmetric A, at a cost that grows with its non-zero rows only. */
export function sparseSandwich(shape: Shape, left: Vector, A: SparseMatrix, right: Vector): Vector {
  const { indices, values } = A;
  if (indices.length > shape.length / 4) return sandwich(shape, left, toDense(A, shape.length), right);
  const product = zeroVector(shape.length);
  let at = 0;
  for (const { size, offset, isDiagonal } of shape.blocks) {
    while (at < indices.length && indices[at] < offset + (isDiagonal ? size : size * size)) {
      if (isDiagonal) {
        product[indices[at]] = left[indices[at]] * values[at] * right[indices[at++]];
        continue;
      }
      // One row of A · right, and then its outer product with the same row of left.
      const row = indices[at] - ((indices[at] - offset) % size);
      const partial = zeroVector(size);
      for (; at < indices.length && indices[at] < row + size; at++)
        addRange(partial, 0, values[at], right, offset + (indices[at] - row) * size, size);
      for (let i = 0; i < size; i++) addRange(product, offset + i * size, left[row + i], partial, 0, size);
    }
  }
  return product;
}
