import { createShape, storageIndex, upperEntries } from '../linalg/shape';
import { toDense, toSparse } from '../linalg/sparse';
import { InputError } from '../sdp/inputError';
import { checkBlockSizes, checkConstraintCount, checkMagnitude } from '../sdp/limits';
import { dualNames, strictRows, vocabulary } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import { exactText, parseTyped, quote } from '../text/numbers';
import { originFits } from './schema';

/** A problem as the cells of the grid editor, each as it was typed. Matrix 0 is C. Edits give new grids. */
export interface Grid {
  sizes: number[];
  matrices: string[][];
  b: string[];
}

/** Past these the grid would be too slow to type in. */
const MAX_CELLS = { shown: 1600, total: 100_000 };

export function fitsGrid(sizes: readonly number[], m: number): boolean {
  const { length } = createShape(sizes);
  return length <= MAX_CELLS.shown && length * (m + 1) <= MAX_CELLS.total;
}

function checkSize(sizes: number[], m: number): void {
  checkBlockSizes(sizes);
  checkConstraintCount(m);
  if (!fitsGrid(sizes, m))
    throw new InputError(
      `the grid has a limit of ${MAX_CELLS.shown} cells a matrix and ${MAX_CELLS.total} in all. Use a file.`,
    );
}

export function gridOf({ shape, C, A, b }: Problem): Grid {
  const matrices = [C, ...A.map((Ai) => toDense(Ai, shape.length))];
  return {
    sizes: [...shape.sizes],
    matrices: matrices.map((matrix) => Array.from(matrix, exactText)),
    b: Array.from(b, exactText),
  };
}

export function matrixName(position: number): string {
  return position === 0 ? 'C' : `A${String(position).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)])}`;
}

/** An empty cell is zero. */
export function cellValue(text: string): number | null {
  return text.trim() === '' ? 0 : parseTyped(text);
}

/** `like` supplies the name, and the author's terms while they still fit. */
export function problemFromGrid({ sizes, matrices, b }: Grid, like: Problem): Problem {
  const shape = createShape(sizes);
  const read = (text: string, where: () => string): number => {
    const value = cellValue(text);
    if (value === null) throw new InputError(`${where()} reads ${quote(text)}, which is not a number.`);
    return checkMagnitude(value) + 0;
  };
  const [C, ...A] = matrices.map((cells, position) => {
    const matrix = new Float64Array(shape.length);
    for (const { block, i, j, index, mirror } of upperEntries(shape)) {
      matrix[index] = matrix[mirror] = read(
        cells[index],
        () => `${matrixName(position)}, block ${block + 1}, entry (${i + 1}, ${j + 1})`,
      );
    }
    return matrix;
  });
  const fractions = [
    ...new Set([...(like.fractions ?? []), ...[...matrices.flat(), ...b].flatMap(fractionIn)]),
  ];
  const problem: Problem = {
    name: like.name,
    shape,
    C,
    A: A.map(toSparse),
    b: Float64Array.from(b, (text, i) => read(text, () => `entry ${i + 1} of b`)),
    origin: like.origin.form === 'model' ? { ...like.origin, text: '' } : like.origin,
    ...(fractions.length > 0 && { fractions }),
  };
  // Variables on the primal side, and strict rows, are known by their position in the blocks.
  const isPlaced = vocabulary(like) === 'variables' && (!dualNames(like) || strictRows(like).length > 0);
  const hasMoved = isPlaced && sizes.join() !== like.shape.sizes.join();
  return originFits(problem) && !hasMoved ? problem : { ...problem, origin: { form: 'standard' } };
}

/** The size of a cell typed as a fraction, for the exact checks. */
function fractionIn(text: string): string[] {
  const match = /^\s*[-+−]?([1-9]\d{0,14})\s*\/\s*([1-9]\d{0,14})\s*$/.exec(text);
  return match ? [`${match[1]}/${match[2]}`] : [];
}

/** Sets entries of one block, each with its mirror image. */
export function withEntries(
  grid: Grid,
  position: number,
  block: number,
  entries: [i: number, j: number, text: string][],
): Grid {
  const target = createShape(grid.sizes).blocks[block];
  const cells = [...grid.matrices[position]];
  for (const [i, j, text] of entries)
    cells[storageIndex(target, i, j)] = cells[storageIndex(target, j, i)] = text;
  return { ...grid, matrices: grid.matrices.with(position, cells) };
}

/** New block sizes, where `sources` names the old block that each one continues. New diagonal entries of C are 1. */
function reshaped(grid: Grid, sizes: number[], sources: number[]): Grid {
  checkSize(sizes, grid.b.length);
  const [from, to] = [createShape(grid.sizes), createShape(sizes)];
  const matrices = grid.matrices.map((old, position) => {
    const cells = Array<string>(to.length);
    for (const { block, i, j, index, mirror } of upperEntries(to)) {
      const source = from.blocks[sources[block]];
      const isKept = source && j < source.size && (i === j || !source.isDiagonal);
      cells[index] = cells[mirror] = isKept
        ? old[storageIndex(source, i, j)]
        : position === 0 && i === j
          ? '1'
          : '0';
    }
    return cells;
  });
  return { ...grid, sizes, matrices };
}

export function withBlockSize(grid: Grid, block: number, size: number): Grid {
  return reshaped(grid, grid.sizes.with(block, size), [...grid.sizes.keys()]);
}

export function withNewBlock(grid: Grid, size: number): Grid {
  return reshaped(grid, [...grid.sizes, size], [...grid.sizes.keys(), -1]);
}

export function withoutBlock(grid: Grid, block: number): Grid {
  return reshaped(grid, grid.sizes.toSpliced(block, 1), [...grid.sizes.keys()].toSpliced(block, 1));
}

export function withNewConstraint({ sizes, matrices, b }: Grid): Grid {
  checkSize(sizes, b.length + 1);
  return { sizes, matrices: [...matrices, matrices[0].map(() => '0')], b: [...b, '0'] };
}

export function withoutConstraint({ sizes, matrices, b }: Grid, position: number): Grid {
  return { sizes, matrices: matrices.toSpliced(position, 1), b: b.toSpliced(position - 1, 1) };
}
