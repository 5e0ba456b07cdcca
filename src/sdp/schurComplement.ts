import { kernels } from '../linalg/kernels';
import {
  reachable,
  type Scratch,
  scratchCopy,
  scratchIntegers,
  scratchVector,
  withScratch,
} from '../linalg/scratch';
import type { Block } from '../linalg/shape';
import type { Vector } from '../linalg/vector';
import { type BlockEntries, entriesOf } from './blockEntries';
import type { Problem } from './problem';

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
  kernels.addTranspose(sums.byteOffset, m, 1);
  for (let at = 0; at < m * m; at += m + 1) sums[at] /= 2;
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
const COST_OF_A_PAIR = 12;
/** And setting up a product, as much as this many. */
const COST_OF_A_PRODUCT = 2000;

function addDenseBlock(
  sums: Scratch,
  m: number,
  { size }: Block,
  entries: BlockEntries,
  P: Vector,
  Q: Vector,
): void {
  const { constraints, starts, rows, columns, places, values, covers } = entries;
  const count = constraints.length;
  const [left, right] = [P, Q].map(reachable);
  const productOf = sparseProduct(size, entries, left, right);
  const [targetsAt, startsAt, placesAt, rowsAt, columnsAt] = [constraints, starts, places, rows, columns].map(
    scratchIntegers,
  );
  const [valuesAt, pAt, qAt] = [scratchCopy(values), left, right].map(({ byteOffset }) => byteOffset);
  for (let j = 0; j < count; j++) {
    const pairs = (starts[j + 1] - starts[j]) * (starts[count] - starts[j]);
    const row = sums.byteOffset + 8 * constraints[j] * m;
    const targets = targetsAt + 4 * j;
    const from = startsAt + 4 * j;
    if (COST_OF_A_PAIR * pairs > (2 * (covers[j + 1] - covers[j]) + 6) * size * size + COST_OF_A_PRODUCT)
      kernels.addSparseDots(row, targets, from, count - j, placesAt, valuesAt, productOf(j).byteOffset);
    else
      for (let f = starts[j]; f < starts[j + 1]; f++)
        kernels.addPairProducts(
          row,
          targets,
          from,
          count - j,
          rowsAt,
          columnsAt,
          valuesAt,
          pAt,
          qAt,
          rows[f] * size,
          columns[f] * size,
          values[f],
        );
  }
}

/**
 * P Aⱼ Q plus its transpose. Aⱼ is the sum of eᵣuᵣᵀ + uᵣeᵣᵀ over the rows r of its cover, so the product has twice as
 * many terms. Each result overwrites the one before.
 */
function sparseProduct(
  size: number,
  { starts, rows, columns, values, covers, coverRows, owners }: BlockEntries,
  P: Scratch,
  Q: Scratch,
): (j: number) => Scratch {
  const [u, left, right, product] = [1, 2, 2, 1].map((count) => scratchVector(count * size * size));
  const [uAt, leftAt, rightAt, pAt, qAt] = [u, left, right, P, Q].map(({ byteOffset }) => byteOffset);
  return (j) => {
    const rank = covers[j + 1] - covers[j];
    const half = rank * size;
    for (let k = 0; k < half; k++) u[k] = left[half + k] = right[k] = 0;
    for (let e = starts[j]; e < starts[j + 1]; e++)
      u[owners[e] * size + rows[e] + columns[e] - coverRows[covers[j] + owners[e]]] = values[e];
    for (let r = 0; r < rank; r++) {
      for (let k = r * size, from = coverRows[covers[j] + r] * size, end = k + size; k < end; k++, from++) {
        left[k] = P[from];
        right[half + k] = Q[from];
      }
    }
    kernels.addProduct(leftAt + 8 * half, size, uAt, size, 1, pAt, size, rank, size, size);
    kernels.addProduct(rightAt, size, uAt, size, 1, qAt, size, rank, size, size);
    kernels.addProduct(
      product.fill(0).byteOffset,
      size,
      leftAt,
      1,
      size,
      rightAt,
      size,
      size,
      size,
      2 * rank,
    );
    kernels.addTranspose(product.byteOffset, size, 1);
    return product;
  };
}
