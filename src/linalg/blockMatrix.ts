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

/** sum += left · right, in place. With `isUpperEnough`, most of the lower triangle is left as it was. */
export function addProduct(
  shape: Shape,
  sum: Vector,
  left: Vector,
  right: Vector,
  isUpperEnough = false,
): Vector {
  for (const { size, offset, isDiagonal } of shape.blocks) {
    if (isDiagonal) for (let i = offset; i < offset + size; i++) sum[i] += left[i] * right[i];
    else
      for (let i = 0; i < size; i += 2) addTwoRows(sum, left, right, offset, size, i, isUpperEnough ? i : 0);
  }
  return sum;
}

/** Rows i and i + 1 of a block's product from column `first` on, in tiles of 2 × 4 that stay in registers. */
function addTwoRows(
  sum: Vector,
  left: Vector,
  right: Vector,
  offset: number,
  size: number,
  i: number,
  first: number,
): void {
  const upper = offset + i * size;
  // An odd last row is computed twice and stored once.
  const lower = i + 1 < size ? upper + size : upper;
  let j = first;
  for (; j + 3 < size; j += 4) {
    // prettier-ignore
    let a0 = 0, a1 = 0, a2 = 0, a3 = 0, b0 = 0, b1 = 0, b2 = 0, b3 = 0;
    for (let k = 0, r = offset + j; k < size; k++, r += size) {
      const a = left[upper + k];
      const b = left[lower + k];
      a0 += a * right[r];
      b0 += b * right[r];
      a1 += a * right[r + 1];
      b1 += b * right[r + 1];
      a2 += a * right[r + 2];
      b2 += b * right[r + 2];
      a3 += a * right[r + 3];
      b3 += b * right[r + 3];
    }
    addFour(sum, upper + j, a0, a1, a2, a3);
    if (lower > upper) addFour(sum, lower + j, b0, b1, b2, b3);
  }
  for (; j < size; j++) {
    let a = 0;
    let b = 0;
    for (let k = 0, r = offset + j; k < size; k++, r += size) {
      a += left[upper + k] * right[r];
      b += left[lower + k] * right[r];
    }
    sum[upper + j] += a;
    if (lower > upper) sum[lower + j] += b;
  }
}

function addFour(
  sum: Vector,
  at: number,
  first: number,
  second: number,
  third: number,
  fourth: number,
): void {
  sum[at] += first;
  sum[at + 1] += second;
  sum[at + 2] += third;
  sum[at + 3] += fourth;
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
  const half = transpose(shape, multiply(shape, matrix, Q));
  const product = addProduct(shape, zeroVector(shape.length), half, Q, true);
  for (const { size, offset, isDiagonal } of shape.blocks) {
    for (let i = 1; i < size && !isDiagonal; i++) {
      for (let j = 0; j < i; j++) product[offset + i * size + j] = product[offset + j * size + i];
    }
  }
  return product;
}

/** leftᵀ · A · right for a symmetric A, at a cost that grows with its non-zero rows only. */
export function sparseSandwich(shape: Shape, left: Vector, A: SparseMatrix, right: Vector): Vector {
  const { indices, values } = A;
  if (indices.length > shape.length / 4) {
    const dense = toDense(A, shape.length);
    return left === right ? congruence(shape, dense, left) : sandwich(shape, left, dense, right);
  }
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
