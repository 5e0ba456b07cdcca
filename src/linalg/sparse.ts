import { type Vector, zeroVector } from './vector';

/** The non-zero entries of a block matrix, both triangles, by ascending storage index. */
export interface SparseMatrix {
  indices: Int32Array;
  values: Vector;
}

export function toSparse(matrix: Vector): SparseMatrix {
  const indices: number[] = [];
  for (let i = 0; i < matrix.length; i++) if (matrix[i] !== 0) indices.push(i);
  return { indices: Int32Array.from(indices), values: Float64Array.from(indices, (i) => matrix[i]) };
}

export function toDense(sparse: SparseMatrix, length: number): Vector {
  return addSparse(zeroVector(length), 1, sparse);
}

/** target += factor · sparse, in place. */
export function addSparse(target: Vector, factor: number, { indices, values }: SparseMatrix): Vector {
  for (let k = 0; k < indices.length; k++) target[indices[k]] += factor * values[k];
  return target;
}

export function dotSparse({ indices, values }: SparseMatrix, matrix: Vector): number {
  let sum = 0;
  for (let k = 0; k < indices.length; k++) sum += values[k] * matrix[indices[k]];
  return sum;
}
