import { sum } from 'd3-array';
import type { SparseMatrix } from '../linalg/sparse';
import type { Problem } from '../sdp/problem';

// A problem over one dense matrix can have it as either side of the standard form, whoever wrote it.

export type Holder = 'X' | 'Z';

export const OTHER = { X: 'Z', Z: 'X' } as const;

/** Data that should agree may differ by this share, having been rounded one by one. */
const DATA_ROUNDING = 1e-10;

export function agree(a: number, b: number, size = Math.max(Math.abs(a), Math.abs(b))): boolean {
  return Math.abs(a - b) <= DATA_ROUNDING * size;
}

export function hasLoneMatrix({ shape: { blocks }, origin }: Problem): boolean {
  return blocks.length === 1 && !blocks[0].isDiagonal && !(origin.form === 'model' && origin.logarithm);
}

export interface UpperEntry {
  i: number;
  j: number;
  value: number;
}

export function upperEntriesOf({ indices, values }: SparseMatrix, order: number): UpperEntry[] {
  return Array.from(indices, (index, k) => ({
    i: Math.floor(index / order),
    j: index % order,
    value: values[k],
  })).filter(({ i, j, value }) => i <= j && value !== 0);
}

/** The one entry that each matrix has, with its mirror image. Null if any has more, or two have the same. */
export function singleEntries(matrices: readonly SparseMatrix[], order: number): UpperEntry[] | null {
  const lists = matrices.map((matrix) => upperEntriesOf(matrix, order));
  if (lists.some(({ length }) => length !== 1)) return null;
  const entries = lists.flat();
  return new Set(entries.map(({ i, j }) => i * order + j)).size === entries.length ? entries : null;
}

export function sizeOf(values: Iterable<number>): number {
  return sum(values, Math.abs);
}
