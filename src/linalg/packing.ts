import { type Shape, storageIndex, upperEntries } from './shape';
import { type Vector, zeroVector } from './vector';

/** Orthonormal coordinates of the symmetric part of a matrix: off-diagonal entries times √2. */
export function pack(shape: Shape, matrix: Vector, packed: Vector = zeroVector(shape.dimension)): Vector {
  const entries = upperEntries(shape);
  for (let e = 0; e < entries.length; e++) {
    const { index, mirror } = entries[e];
    packed[e] = index === mirror ? matrix[index] : (matrix[index] + matrix[mirror]) * Math.SQRT1_2;
  }
  return packed;
}

export function unpack(shape: Shape, packed: Vector, matrix: Vector = zeroVector(shape.length)): Vector {
  const entries = upperEntries(shape);
  for (let e = 0; e < entries.length; e++) {
    const { index, mirror } = entries[e];
    matrix[index] = matrix[mirror] = index === mirror ? packed[e] : packed[e] * Math.SQRT1_2;
  }
  return matrix;
}

/** The upper triangle as it stands, for formats that must keep every bit. */
export function upperTriangle(shape: Shape, matrix: Vector): number[] {
  return upperEntries(shape).map(({ index }) => matrix[index]);
}

export function fromUpperTriangle(shape: Shape, values: readonly number[]): Vector {
  const matrix = zeroVector(shape.length);
  upperEntries(shape).forEach(({ index, mirror }, e) => (matrix[index] = matrix[mirror] = values[e]));
  return matrix;
}

/** The full n × n matrix, zeros outside the blocks included. */
export function toRows(shape: Shape, matrix: Vector): number[][] {
  const rows = Array.from({ length: shape.order }, () => Array<number>(shape.order).fill(0));
  for (const { block, i, j, index, mirror } of upperEntries(shape)) {
    const { firstRow } = shape.blocks[block];
    rows[firstRow + i][firstRow + j] = matrix[index];
    rows[firstRow + j][firstRow + i] = matrix[mirror];
  }
  return rows;
}

/** The entries of a full n × n matrix that lie inside the blocks. */
export function fromRows(shape: Shape, rows: readonly (readonly number[])[]): Vector {
  const matrix = zeroVector(shape.length);
  for (const { block: position, i, j } of upperEntries(shape)) {
    const block = shape.blocks[position];
    matrix[storageIndex(block, i, j)] = rows[block.firstRow + i][block.firstRow + j];
    matrix[storageIndex(block, j, i)] = rows[block.firstRow + j][block.firstRow + i];
  }
  return matrix;
}
