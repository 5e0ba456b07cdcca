import { type Shape, upperEntries } from './shape';
import { addRange, type Vector } from './vector';

/** matrix += value · I, in place. */
export function addIdentity(shape: Shape, matrix: Vector, value: number): Vector {
  for (let i = 0; i < shape.order; i++) matrix[shape.diagonal[i]] += value;
  return matrix;
}

export function identity(shape: Shape, value = 1): Vector {
  return addIdentity(shape, new Float64Array(shape.length), value);
}

export function diagonalOf(shape: Shape, matrix: Vector): Vector {
  const diagonal = new Float64Array(shape.order);
  for (let i = 0; i < shape.order; i++) diagonal[i] = matrix[shape.diagonal[i]];
  return diagonal;
}

/** sum += left · right, in place. Zeros in `left` cost next to nothing, so put a sparse factor there. */
export function addProduct(shape: Shape, sum: Vector, left: Vector, right: Vector): Vector {
  for (const { size, offset, isDiagonal } of shape.blocks) {
    if (isDiagonal) {
      for (let i = offset; i < offset + size; i++) sum[i] += left[i] * right[i];
      continue;
    }
    for (let row = offset; row < offset + size * size; row += size) {
      let k = 0;
      // Four rows of `right` at a time: one pass over the row of `sum` serves four products.
      for (; k + 3 < size; k += 4) {
        const a = left[row + k];
        const b = left[row + k + 1];
        const c = left[row + k + 2];
        const d = left[row + k + 3];
        if (a === 0 && b === 0 && c === 0 && d === 0) continue;
        for (let j = row, r = offset + k * size; j < row + size; j++, r++) {
          sum[j] += a * right[r] + b * right[r + size] + c * right[r + 2 * size] + d * right[r + 3 * size];
        }
      }
      for (; k < size; k++) {
        if (left[row + k] !== 0) addRange(sum, row, left[row + k], right, offset + k * size, size);
      }
    }
  }
  return sum;
}

export function multiply(shape: Shape, left: Vector, right: Vector): Vector {
  return addProduct(shape, new Float64Array(shape.length), left, right);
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
  return transpose(shape, matrix.slice());
}

/** matrix ← (matrix + matrixᵀ)/2, in place. */
export function symmetrise(shape: Shape, matrix: Vector): Vector {
  for (const { index, mirror } of upperEntries(shape)) {
    matrix[index] = matrix[mirror] = (matrix[index] + matrix[mirror]) / 2;
  }
  return matrix;
}

/** leftᵀ · middleᵀ · right, which is cheap when `middle` is sparse. */
export function sandwich(shape: Shape, left: Vector, middle: Vector, right: Vector): Vector {
  return multiply(shape, transpose(shape, multiply(shape, middle, left)), right);
}

/** Qᵀ · matrix · Q for a symmetric matrix. */
export function congruence(shape: Shape, matrix: Vector, Q: Vector): Vector {
  return symmetrise(shape, sandwich(shape, Q, matrix, Q));
}
