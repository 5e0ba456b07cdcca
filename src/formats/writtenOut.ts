import { storageIndex } from '../linalg/shape';
import { dualNames, vocabulary } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import { type Affine, PLAIN, variableNames, writeAffine } from './linearText';

/** The dual of the standard form, entry by entry. A linear inequality is a block of order 1. */
export interface WrittenOut {
  sense: 1 | -1;
  objective: Affine;
  blocks: Affine[][][];
}

/** In its author's variables and sign, where the dual is their side. */
export function dualOf(problem: Problem): WrittenOut {
  const { shape, C, A, b, origin } = problem;
  const names = variableNames(problem);
  // SDPA's variables are −y.
  const flip = vocabulary(problem) === 'sdpa' ? -1 : 1;
  const entries = Array.from(C, (value) => new Map(value === 0 ? [] : [['', value]]));
  A.forEach(({ indices, values }, i) =>
    indices.forEach((index, k) => entries[index].set(names[i], -flip * values[k])),
  );
  const blocks = shape.blocks.flatMap((block) => {
    const range = Array.from({ length: block.size }, (_, i) => i);
    const at = (i: number, j: number): Affine => entries[storageIndex(block, i, j)];
    return block.isDiagonal ? range.map((i) => [[at(i, i)]]) : [range.map((i) => range.map((j) => at(i, j)))];
  });
  const { sign, constant } =
    origin.form === 'model' && dualNames(problem) ? origin : ({ sign: flip, constant: 0 } as const);
  const terms = [
    ...names.map((name, i): [string, number] => [name, sign * flip * b[i]]),
    ['', constant] as [string, number],
  ];
  return { sense: sign, objective: new Map(terms.filter(([, value]) => value !== 0)), blocks };
}

/** As text that can be typed. */
export function writeDual(problem: Problem): string {
  const { sense, objective, blocks } = dualOf(problem);
  const lines = blocks.map(
    (rows) => `  ${rows.length === 1 ? writeAffine(rows[0][0]) : writeMatrix(rows)} >= 0`,
  );
  return [
    `${sense === 1 ? 'maximize' : 'minimize'} ${writeAffine(objective)}`,
    'subject to',
    ...lines,
    '',
  ].join('\n');
}

function writeMatrix(rows: Affine[][]): string {
  const cells = rows.map((row) => row.map((entry) => writeAffine(entry, { ...PLAIN, space: '' })));
  const widths = cells.map((_, j) => Math.max(...cells.map((row) => row[j].length)));
  return `[ ${cells.map((row) => row.map((cell, j) => cell.padEnd(widths[j])).join('  ')).join('\n    ')} ]`.replace(
    / +\n/g,
    '\n',
  );
}
