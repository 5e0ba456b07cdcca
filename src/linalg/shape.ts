/**
 * A block-diagonal matrix is one Float64Array: each dense block in full, row by row, and each diagonal
 * block as its diagonal. The Frobenius inner product is then the plain dot product.
 */
export interface Shape {
  /** Block orders as in SDPA: a negative one is a diagonal block. */
  sizes: readonly number[];
  blocks: readonly Block[];
  /** The total order, n. */
  order: number;
  /** The number of stored entries. */
  length: number;
  /** The dimension of the symmetric matrices of this shape, t. */
  dimension: number;
  /** Where each of the n diagonal entries is stored. */
  diagonal: Int32Array;
}

export interface Block {
  size: number;
  isDiagonal: boolean;
  /** Where its entries start in storage. */
  offset: number;
  /** Its first row in the full n × n matrix. */
  firstRow: number;
}

export function createShape(sizes: readonly number[]): Shape {
  const blocks: Block[] = [];
  const diagonal: number[] = [];
  let length = 0;
  let dimension = 0;
  for (const signedSize of sizes) {
    const size = Math.abs(signedSize);
    const block = {
      size,
      isDiagonal: signedSize < 0 || size === 1,
      offset: length,
      firstRow: diagonal.length,
    };
    blocks.push(block);
    for (let i = 0; i < size; i++) diagonal.push(storageIndex(block, i, i));
    length += block.isDiagonal ? size : size * size;
    dimension += block.isDiagonal ? size : (size * (size + 1)) / 2;
  }
  return { sizes, blocks, order: diagonal.length, length, dimension, diagonal: Int32Array.from(diagonal) };
}

export function storageIndex(block: Block, i: number, j: number): number {
  return block.offset + (block.isDiagonal ? i : i * block.size + j);
}

/** One independent entry of a symmetric matrix: (i, j) with i ≤ j, within its block. */
export interface Entry {
  block: number;
  i: number;
  j: number;
  index: number;
  mirror: number;
}

const entriesByShape = new WeakMap<Shape, Entry[]>();

/** The t independent entries, block by block and row by row. */
export function upperEntries(shape: Shape): readonly Entry[] {
  let entries = entriesByShape.get(shape);
  if (entries) return entries;
  entries = [];
  for (const [position, block] of shape.blocks.entries()) {
    for (let i = 0; i < block.size; i++) {
      for (let j = i; j < (block.isDiagonal ? i + 1 : block.size); j++) {
        entries.push({
          block: position,
          i,
          j,
          index: storageIndex(block, i, j),
          mirror: storageIndex(block, j, i),
        });
      }
    }
  }
  entriesByShape.set(shape, entries);
  return entries;
}

/** The row and column, in the full n × n matrix, of each stored entry, and the way back. */
export interface Places {
  rows: Int32Array;
  columns: Int32Array;
  indexOf(row: number, column: number): number;
}

export function placesOf(shape: Shape): Places {
  const [rows, columns] = [new Int32Array(shape.length), new Int32Array(shape.length)];
  for (const { size, offset, firstRow, isDiagonal } of shape.blocks) {
    for (let i = 0, index = offset; i < size; i++) {
      for (let j = isDiagonal ? i : 0; j < (isDiagonal ? i + 1 : size); j++, index++) {
        rows[index] = firstRow + i;
        columns[index] = firstRow + j;
      }
    }
  }
  return { rows, columns, indexOf: (row, column) => shape.diagonal[row] + column - row };
}

/** The shape of the principal submatrix on these rows, which must ascend. */
export function subShape(shape: Shape, rows: readonly number[]): Shape {
  const sizes = shape.blocks.map(({ firstRow, size }, position) => {
    const count = rows.filter((row) => row >= firstRow && row < firstRow + size).length;
    return count * Math.sign(shape.sizes[position]);
  });
  return createShape(sizes.filter((size) => size !== 0));
}

/** Where each stored entry of that submatrix is stored in the whole. */
export function subIndices(shape: Shape, rows: readonly number[]): Int32Array {
  const { indexOf } = placesOf(shape);
  const inner = placesOf(subShape(shape, rows));
  return inner.rows.map((row, index) => indexOf(rows[row], rows[inner.columns[index]]));
}

/** The multiplications in one product of two matrices of this shape. */
export function cubesOf({ blocks }: Shape): number {
  return blocks.reduce((sum, { size, isDiagonal }) => sum + (isDiagonal ? size : size ** 3), 0);
}
