import type { Block } from '../linalg/shape';
import type { Vector } from '../linalg/vector';
import type { Problem } from './problem';

/** The upper triangles of the constraints within one block, end to end, the fullest first. */
export interface BlockEntries {
  constraints: Int32Array;
  /** Where each constraint's entries start, and the last ones end. */
  starts: Int32Array;
  rows: Int32Array;
  columns: Int32Array;
  /** Where each is stored in the block. */
  places: Int32Array;
  /** Halved on the diagonal, so that each stands for itself and its mirror image. */
  values: Vector;
  /** A constraint's cover is a few rows that, with their columns, hold all its entries. Each starts at `covers`. */
  coverRows: Int32Array;
  covers: Int32Array;
  /** Which row of its cover holds each entry. */
  owners: Int32Array;
}

/** A constraint's entries in one block are those from `from` up to `to`, `count` of them in the upper triangle. */
type Part = Record<'constraint' | 'from' | 'to' | 'count', number>;

const entriesByConstraints = new WeakMap<Problem['A'], BlockEntries[]>();

export function entriesOf({ shape, A }: Problem): BlockEntries[] {
  if (entriesByConstraints.has(A)) return entriesByConstraints.get(A)!;
  const cursors = new Int32Array(A.length);
  const all = shape.blocks.map((block) => collect(A, block, partsIn(A, block, cursors)));
  entriesByConstraints.set(A, all);
  return all;
}

function partsIn(A: Problem['A'], { size, offset, isDiagonal }: Block, cursors: Int32Array): Part[] {
  const end = offset + (isDiagonal ? size : size * size);
  const parts: Part[] = [];
  for (let constraint = 0; constraint < A.length; constraint++) {
    const { indices } = A[constraint];
    const from = cursors[constraint];
    let to = from;
    let diagonals = 0;
    for (; to < indices.length && indices[to] < end; to++)
      if (isDiagonal || (indices[to] - offset) % (size + 1) === 0) diagonals++;
    cursors[constraint] = to;
    if (to > from) parts.push({ constraint, from, to, count: (to - from + diagonals) / 2 });
  }
  return parts.sort((a, b) => b.count - a.count);
}

function collect(A: Problem['A'], { size, offset, isDiagonal }: Block, parts: Part[]): BlockEntries {
  const total = parts.reduce((sum, { from, to }) => sum + to - from, 0);
  const [rows, columns, places, owners, coverRows] = [0, 0, 0, 0, 0].map(() => new Int32Array(total));
  const [starts, covers] = [0, 0].map(() => new Int32Array(parts.length + 1));
  const values = new Float64Array(total);
  const [degrees, positions] = [new Int32Array(size), new Int32Array(size)];
  let e = 0;
  for (let j = 0; j < parts.length; j++) {
    const { constraint, from, to } = parts[j];
    const matrix = A[constraint];
    degrees.fill(0);
    positions.fill(-1);
    for (let at = from; at < to; at++) degrees[(matrix.indices[at] - offset) % size]++;
    let rank = 0;
    for (let at = from; at < to; at++) {
      const column = (matrix.indices[at] - offset) % size;
      const row = isDiagonal ? column : (matrix.indices[at] - offset - column) / size;
      if (row > column) continue;
      const owner = degrees[column] > degrees[row] ? column : row;
      if (positions[owner] < 0) {
        coverRows[covers[j] + rank] = owner;
        positions[owner] = rank++;
      }
      rows[e] = row;
      columns[e] = column;
      places[e] = row * size + column;
      owners[e] = positions[owner];
      values[e++] = matrix.values[at] / (row === column ? 2 : 1);
    }
    starts[j + 1] = e;
    covers[j + 1] = covers[j] + rank;
  }
  const constraints = Int32Array.from(parts, ({ constraint }) => constraint);
  return {
    constraints,
    starts,
    rows: rows.subarray(0, e),
    columns: columns.subarray(0, e),
    places: places.subarray(0, e),
    values: values.subarray(0, e),
    coverRows,
    covers,
    owners,
  };
}
