import { addRange, dotRange, type Vector } from './vector';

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
  return { rows, columns, data: new Float64Array(rows * columns) };
}

export function column({ rows, data }: DenseMatrix, j: number): Vector {
  return data.subarray(j * rows, (j + 1) * rows);
}

/** sum += matrix · x, in place. */
export function addTimes(sum: Vector, { rows, columns, data }: DenseMatrix, x: Vector): Vector {
  for (let j = 0; j < columns; j++) addRange(sum, 0, x[j], data, j * rows, rows);
  return sum;
}

/** sum += matrixᵀ · x, in place. */
export function addTransposeTimes(sum: Vector, { rows, columns, data }: DenseMatrix, x: Vector): Vector {
  for (let j = 0; j < columns; j++) sum[j] += dotRange(data, j * rows, x, 0, rows);
  return sum;
}

/** matrixᵀ · matrix. */
export function gram({ rows, columns, data }: DenseMatrix): Vector {
  const product = new Float64Array(columns * columns);
  for (let i = 0; i < columns; i++) {
    for (let j = 0; j <= i; j++) {
      product[i * columns + j] = product[j * columns + i] = dotRange(data, i * rows, data, j * rows, rows);
    }
  }
  return product;
}
