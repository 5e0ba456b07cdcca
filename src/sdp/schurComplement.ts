import { kernels } from '../linalg/kernels';
import { type Scratch, scratchVector, withScratch } from '../linalg/scratch';
import type { Block } from '../linalg/shape';
import type { Vector } from '../linalg/vector';
import type { Problem } from './problem';

/** The upper triangles of the constraints within one block, end to end, the fullest first. */
interface BlockEntries {
  constraints: Int32Array;
  /** Where each constraint's entries start, and the last ones end. */
  starts: Int32Array;
  rows: Int32Array;
  columns: Int32Array;
  /** Where each is stored in the block. */
  places: Int32Array;
  /** Halved on the diagonal, so that each stands for itself and its mirror image. */
  values: Vector;
}

const entriesByConstraints = new WeakMap<Problem['A'], BlockEntries[]>();

function entriesOf({ shape, A }: Problem): BlockEntries[] {
  if (entriesByConstraints.has(A)) return entriesByConstraints.get(A)!;
  const cursors = A.map(() => 0);
  const all = shape.blocks.map(({ size, offset, isDiagonal }): BlockEntries => {
    const end = offset + (isDiagonal ? size : size * size);
    const parts = A.map(({ indices, values }, k) => {
      const part = { k, rows: [] as number[], columns: [] as number[], values: [] as number[] };
      for (; cursors[k] < indices.length && indices[cursors[k]] < end; cursors[k]++) {
        const place = indices[cursors[k]] - offset;
        const column = place % size;
        const row = isDiagonal ? column : (place - column) / size;
        if (row > column) continue;
        part.rows.push(row);
        part.columns.push(column);
        part.values.push(values[cursors[k]] / (row === column ? 2 : 1));
      }
      return part;
    })
      .filter(({ values }) => values.length > 0)
      .toSorted((a, b) => b.values.length - a.values.length);
    let total = 0;
    return {
      constraints: Int32Array.from(parts, ({ k }) => k),
      starts: Int32Array.from([0, ...parts.map(({ values }) => (total += values.length))]),
      rows: Int32Array.from(parts.flatMap(({ rows }) => rows)),
      columns: Int32Array.from(parts.flatMap(({ columns }) => columns)),
      places: Int32Array.from(
        parts.flatMap(({ rows, columns }) => rows.map((row, e) => row * size + columns[e])),
      ),
      values: Float64Array.from(parts.flatMap(({ values }) => values)),
    };
  });
  entriesByConstraints.set(A, all);
  return all;
}

/**
 * The matrix of ⟨Aᵢ, P Aⱼ Q⟩ for symmetric P and Q. For each Aⱼ in each block it takes the cheaper of two ways: pair
 * by pair of entries, or through the product (Fujisawa, Kojima and Nakata, 1997). For use within `withScratch`.
 */
export function schurComplement(problem: Problem, P: Vector, Q: Vector): Scratch {
  const m = problem.A.length;
  // Each pair is added on one side of the diagonal or the other.
  const sums = scratchVector(m * m);
  entriesOf(problem).forEach((entries, position) => {
    const block = problem.shape.blocks[position];
    const [left, right] = [P, Q].map((matrix) =>
      matrix.subarray(block.offset, block.offset + block.size ** (block.isDiagonal ? 1 : 2)),
    );
    withScratch(() =>
      (block.isDiagonal ? addDiagonalBlock : addDenseBlock)(sums, m, block, entries, left, right),
    );
  });
  for (let i = 0; i < m; i++)
    for (let j = 0; j < i; j++) sums[i * m + j] = sums[j * m + i] = sums[i * m + j] + sums[j * m + i];
  return sums;
}

function addDiagonalBlock(
  sums: Vector,
  m: number,
  { size }: Block,
  entries: BlockEntries,
  P: Vector,
  Q: Vector,
): void {
  const { constraints, starts, rows, values } = entries;
  const product = scratchVector(size);
  for (let j = 0; j < constraints.length; j++) {
    product.fill(0);
    for (let e = starts[j]; e < starts[j + 1]; e++)
      product[rows[e]] = 4 * values[e] * P[rows[e]] * Q[rows[e]];
    for (let i = j; i < constraints.length; i++) {
      let sum = 0;
      for (let e = starts[i]; e < starts[i + 1]; e++) sum += values[e] * product[rows[e]];
      sums[constraints[j] * m + constraints[i]] += sum;
    }
  }
}

/** A pair of entries costs about as much as this many multiplications in a matrix product. */
const COST_OF_A_PAIR = 20;

function addDenseBlock(
  sums: Vector,
  m: number,
  { size }: Block,
  entries: BlockEntries,
  P: Vector,
  Q: Vector,
): void {
  const { constraints, starts, rows, columns, places, values } = entries;
  const count = constraints.length;
  const productOf = sparseProduct(size, entries, P, Q);
  for (let j = 0; j < count; j++) {
    const own = starts[j + 1] - starts[j];
    const row = constraints[j] * m;
    if (COST_OF_A_PAIR * own * (starts[count] - starts[j]) > (Math.min(2 * own, size) + 4) * size * size) {
      const product = productOf(j);
      for (let i = j; i < count; i++) {
        let sum = 0;
        for (let e = starts[i], end = starts[i + 1]; e < end; e++) sum += values[e] * product[places[e]];
        sums[row + constraints[i]] += sum;
      }
      continue;
    }
    for (let f = starts[j]; f < starts[j + 1]; f++) {
      const a = rows[f] * size;
      const b = columns[f] * size;
      for (let i = j; i < count; i++) {
        let sum = 0;
        for (let e = starts[i], end = starts[i + 1]; e < end; e++) {
          const c = rows[e];
          const d = columns[e];
          sum +=
            values[e] *
            (P[a + c] * Q[b + d] + P[a + d] * Q[b + c] + P[b + c] * Q[a + d] + P[b + d] * Q[a + c]);
        }
        sums[row + constraints[i]] += values[f] * sum;
      }
    }
  }
}

/** The upper triangle of P Aⱼ Q plus its transpose, from the rows that Aⱼ touches alone. Each result overwrites the one before. */
function sparseProduct(
  size: number,
  { starts, rows, columns, values }: BlockEntries,
  P: Vector,
  Q: Vector,
): (j: number) => Scratch {
  const [small, left, right, half, product] = [0, 0, 0, 0, 0].map(() => scratchVector(size * size));
  const positions = new Int32Array(size);
  return (j) => {
    positions.fill(-1);
    let touched = 0;
    const positionOf = (row: number): number => {
      if (positions[row] < 0) {
        for (let k = 0, to = touched * size, from = row * size; k < size; k++) {
          left[to + k] = P[from + k];
          right[to + k] = Q[from + k];
          small[to + k] = half[to + k] = 0;
        }
        positions[row] = touched++;
      }
      return positions[row];
    };
    for (let e = starts[j]; e < starts[j + 1]; e++) {
      const a = positionOf(rows[e]);
      const b = positionOf(columns[e]);
      small[a * size + b] += values[e];
      small[b * size + a] += values[e];
    }
    kernels.addProduct(
      half.byteOffset,
      size,
      small.byteOffset,
      size,
      1,
      right.byteOffset,
      size,
      touched,
      size,
      touched,
    );
    kernels.addProduct(
      product.fill(0).byteOffset,
      size,
      left.byteOffset,
      1,
      size,
      half.byteOffset,
      size,
      size,
      size,
      touched,
    );
    for (let i = 0; i < size; i++)
      for (let k = i; k < size; k++) product[i * size + k] += product[k * size + i];
    return product;
  };
}
