import { kernels } from './kernels';
import { type Scratch, scratchCopy, scratchVector } from './scratch';
import { scale, type Vector } from './vector';

/** A rectangular matrix, stored column by column. */
export interface DenseMatrix {
  rows: number;
  columns: number;
  data: Vector;
}

export interface ScratchMatrix extends DenseMatrix {
  data: Scratch;
}

export interface SingularRange {
  min: number;
  max: number;
}

/** A column counts as dependent when no more than this share of it is new. */
export const RANK_TOLERANCE = Number.EPSILON;

export function scratchMatrix(rows: number, columns: number): ScratchMatrix {
  return { rows, columns, data: scratchVector(rows * columns) };
}

export function inScratch({ rows, columns, data }: DenseMatrix): ScratchMatrix {
  return { rows, columns, data: scratchCopy(data) };
}

export function column({ rows, data }: DenseMatrix, j: number): Vector {
  return data.subarray(j * rows, (j + 1) * rows);
}

// In both products the vectors may be longer than is needed, and are used from the given starts on.

/** sum += matrix · x, in place. */
export function addTimes(sum: Scratch, matrix: ScratchMatrix, x: Scratch, sumStart = 0, xStart = 0): Scratch {
  const { rows, columns, data } = matrix;
  kernels.addTimes(sum.byteOffset + 8 * sumStart, data.byteOffset, rows, columns, x.byteOffset + 8 * xStart);
  return sum;
}

/** sum += matrixᵀ · x, in place. */
export function addTransposeTimes(
  sum: Scratch,
  matrix: ScratchMatrix,
  x: Scratch,
  sumStart = 0,
  xStart = 0,
): Scratch {
  const { rows, columns, data } = matrix;
  kernels.addTransposeTimes(
    sum.byteOffset + 8 * sumStart,
    data.byteOffset,
    rows,
    columns,
    x.byteOffset + 8 * xStart,
  );
  return sum;
}

/** Removes from x its part in the span of orthonormal columns. `weights` is left with the multiples added. */
export function projectOut(x: Scratch, basis: ScratchMatrix, weights: Scratch): Scratch {
  return addTimes(x, basis, scale(addTransposeTimes(weights.fill(0), basis, x), -1));
}

/** matrixᵀ · matrix. */
export function gram(matrix: ScratchMatrix): Scratch {
  const { rows, columns, data } = matrix;
  const product = scratchVector(columns * columns);
  for (let i = 0; i < columns; i++) {
    addTransposeTimes(product, { rows, columns: i + 1, data }, data, i * columns, i * rows);
    for (let j = 0; j < i; j++) product[j * columns + i] = product[i * columns + j];
  }
  return product;
}
