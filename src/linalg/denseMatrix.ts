import { addRange, dotRange, type Vector, zeroVector } from './vector';

/** A rectangular matrix, stored column by column. */
export interface DenseMatrix {
  rows: number;
  columns: number;
  data: Vector;
}

export interface SingularRange {
  min: number;
  max: number;
}

/** A column counts as dependent when no more than this share of it is new. */
export const RANK_TOLERANCE = Number.EPSILON;

export function zeros(rows: number, columns: number): DenseMatrix {
  return { rows, columns, data: zeroVector(rows * columns) };
}

export function column({ rows, data }: DenseMatrix, j: number): Vector {
  return data.subarray(j * rows, (j + 1) * rows);
}

// Both products take four columns at a time, so that one pass over the long vector serves all four.

/** sum += matrix · x, in place. */
export function addTimes(sum: Vector, { rows, columns, data }: DenseMatrix, x: Vector): Vector {
  let j = 0;
  for (; j + 3 < columns; j += 4) {
    const a = x[j];
    const b = x[j + 1];
    const c = x[j + 2];
    const d = x[j + 3];
    for (let i = 0, p = j * rows; i < rows; i++, p++) {
      sum[i] += a * data[p] + b * data[p + rows] + (c * data[p + 2 * rows] + d * data[p + 3 * rows]);
    }
  }
  for (; j < columns; j++) addRange(sum, 0, x[j], data, j * rows, rows);
  return sum;
}

/** sum += matrixᵀ · x, in place. */
export function addTransposeTimes(sum: Vector, { rows, columns, data }: DenseMatrix, x: Vector): Vector {
  let j = 0;
  for (; j + 3 < columns; j += 4) {
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    for (let i = 0, p = j * rows; i < rows; i++, p++) {
      const xi = x[i];
      a += xi * data[p];
      b += xi * data[p + rows];
      c += xi * data[p + 2 * rows];
      d += xi * data[p + 3 * rows];
    }
    sum[j] += a;
    sum[j + 1] += b;
    sum[j + 2] += c;
    sum[j + 3] += d;
  }
  for (; j < columns; j++) sum[j] += dotRange(data, j * rows, x, 0, rows);
  return sum;
}

/** matrixᵀ · matrix. */
export function gram(matrix: DenseMatrix): Vector {
  const { columns } = matrix;
  const product = zeroVector(columns * columns);
  for (let i = 0; i < columns; i++) {
    addTransposeTimes(product.subarray(i * columns), { ...matrix, columns: i + 1 }, column(matrix, i));
    for (let j = 0; j < i; j++) product[j * columns + i] = product[i * columns + j];
  }
  return product;
}
