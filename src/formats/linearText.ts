import { storageIndex } from '../linalg/shape';
import { dualNames, vocabulary } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import { entryName, nameInArray } from '../text/names';
import { exactText } from '../text/numbers';

/** Coefficients by name, with the constant under the empty name and zeros left out. */
export type Affine = ReadonlyMap<string, number>;

export interface Notation {
  number(value: number): string;
  name(name: string): string;
  /** Around + and −. */
  space: string;
}

export const PLAIN: Notation = { number: exactText, name: (name) => name, space: ' ' };

export function writeAffine(affine: Affine, notation: Notation = PLAIN): string {
  const terms = Array.from(affine, ([name, value], position) => {
    const size = Math.abs(value);
    // 2e1 would read back as twenty.
    const times = notation.name(name) === name && /^e/i.test(name) ? '*' : '';
    const term =
      name === ''
        ? notation.number(size)
        : (size === 1 ? '' : notation.number(size) + times) + notation.name(name);
    if (position === 0) return (value < 0 ? '-' : '') + term;
    return notation.space + (value < 0 ? '-' : '+') + notation.space + term;
  });
  return terms.join('') || '0';
}

/** A name for each yᵢ: its author's, or else that of the file format. */
export function variableNames(problem: Problem): readonly string[] {
  return (
    dualNames(problem) ?? problem.A.map((_, i) => `${vocabulary(problem) === 'sdpa' ? 'x' : 'y'}${i + 1}`)
  );
}

/** The name of entry (i, j) of X, i ≤ j: its author's, if one of their variables is just that entry. */
export function primalEntryName({ origin, shape }: Problem, i: number, j: number): string {
  const block = shape.blocks.findLast(({ firstRow }) => firstRow <= i)!;
  const index = storageIndex(block, i - block.firstRow, j - block.firstRow);
  const variables = origin.form === 'model' && origin.side === 'primal' ? origin.variables : [];
  for (const { name, rows, columns, entries, imaginary, monomials } of variables) {
    const at =
      'offset' in entries
        ? index - entries.offset
        : entries.findIndex((linear) => linear.join() === `0,${index},1`);
    if (at >= 0 && at < rows * columns && !imaginary && !monomials)
      return nameInArray(name, [rows, columns], Math.floor(at / columns), at % columns);
  }
  return entryName('X', [i + 1, j + 1]);
}
