import { type Grid, withBlockSize, withEntries } from '../../formats/grid';
import { readMatrixText } from '../../formats/matrixText';
import { createShape } from '../../linalg/shape';
import { InputError } from '../../sdp/inputError';
import { exactText } from '../../text/numbers';

/** Something about a paste that only its owner can settle. */
export interface Question {
  text: string;
  answers: { label: string; resolve(): Grid | Question }[];
}

/** A block of one matrix, or b. */
export type PasteTarget = { position: number; block: number } | 'b';

function preview(rows: number[][]): string {
  const line = (row: number[]): string => row.slice(0, 3).join(' ') + (row.length > 3 ? ' …' : '');
  return `[${rows.slice(0, 2).map(line).join('; ')}${rows.length > 2 ? '; …' : ''}]`;
}

export function paste(grid: Grid, target: PasteTarget, text: string): Grid | Question {
  const readings = readMatrixText(text);
  const place = (rows: number[][]): Grid | Question =>
    target === 'b' ? placeList(grid, rows) : placeMatrix(grid, target.position, target.block, rows);
  if (readings.length === 1) return place(readings[0].rows);
  return {
    text: 'This can be read in more than one way. Which did you mean?',
    answers: readings.map(({ label, rows }) => ({
      label: `${label}: ${preview(rows)}`,
      resolve: () => place(rows),
    })),
  };
}

function isList(rows: number[][]): boolean {
  return rows.length === 1 || rows[0].length === 1;
}

function placeList(grid: Grid, rows: number[][]): Grid {
  const values = rows.flat();
  if (isList(rows) && values.length === grid.b.length) return { ...grid, b: values.map(exactText) };
  throw new InputError(
    `b is a list of ${grid.b.length} numbers, but this is ${rows.length} × ${rows[0].length}.`,
  );
}

function placeMatrix(grid: Grid, position: number, block: number, rows: number[][]): Grid | Question {
  const { blocks, order } = createShape(grid.sizes);
  const { size, isDiagonal } = blocks[block];
  const n = rows.length;
  if (isDiagonal && isList(rows) && rows.flat().length === size) {
    return withEntries(
      grid,
      position,
      block,
      rows.flat().map((value, i) => [i, i, exactText(value)]),
    );
  }
  if (n !== rows[0].length)
    throw new InputError(`a matrix must be square, but this is ${n} × ${rows[0].length}.`);
  const entries = rows.flatMap((row, i) => row.map((value, j) => ({ i, j, value })));

  const odd = entries.find(({ i, j, value }) => value !== rows[j][i]);
  if (odd) {
    const answer = (label: string, entry: (i: number, j: number) => number): Question['answers'][number] => ({
      label,
      resolve: () =>
        placeMatrix(
          grid,
          position,
          block,
          rows.map((row, i) => row.map((_, j) => entry(Math.min(i, j), Math.max(i, j)))),
        ),
    });
    return {
      text: `This matrix is not symmetric: (${odd.i + 1}, ${odd.j + 1}) is ${odd.value} but (${odd.j + 1}, ${odd.i + 1}) is ${rows[odd.j][odd.i]}.`,
      answers: [
        answer('Use the upper triangle', (i, j) => rows[i][j]),
        answer('Use the lower triangle', (i, j) => rows[j][i]),
        answer('Average the two', (i, j) => (rows[i][j] + rows[j][i]) / 2),
      ],
    };
  }

  const fill = (into: Grid, at: number, from: number): Grid => {
    const target = createShape(into.sizes).blocks[at];
    const inside = entries.filter(
      ({ i, j }) => i >= from && j >= i && j < from + target.size && (i === j || !target.isDiagonal),
    );
    return withEntries(
      into,
      position,
      at,
      inside.map(({ i, j, value }) => [i - from, j - from, exactText(value)]),
    );
  };
  const offDiagonal = entries.filter(({ i, j, value }) => i < j && value !== 0);
  if (n === size && !(isDiagonal && offDiagonal.length > 0)) return fill(grid, block, 0);
  const respectsBlocks = offDiagonal.every(({ i, j }) =>
    blocks.some((other) => !other.isDiagonal && i >= other.firstRow && j < other.firstRow + other.size),
  );
  if (n === order && respectsBlocks)
    return blocks.reduce((into, { firstRow }, at) => fill(into, at, firstRow), grid);
  return {
    text: `This is a ${n} × ${n} matrix, and block ${block + 1} is ${isDiagonal ? 'diagonal, of order' : 'of order'} ${size}.`,
    answers: [
      {
        label: `Make the block ${n} × ${n} in every matrix`,
        resolve: () => fill(withBlockSize(grid, block, n), block, 0),
      },
    ],
  };
}
