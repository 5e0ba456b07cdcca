import { GREEK } from '../text/names';
import { toScientific } from '../text/numbers';
import { type Affine, writeAffine } from './linearText';

const TEXT_COMMANDS: Record<string, string> = {
  '\\': 'backslash',
  '^': 'asciicircum',
  '~': 'asciitilde',
  '<': 'less',
  '>': 'greater',
  '|': 'bar',
};

/** Someone's text as LaTeX that prints it and does nothing else. */
export function escapeTex(text: string): string {
  return text
    .replace(/[\s\p{C}]+/gu, ' ')
    .replace(/[\\^~<>|{}$&#_%]/g, (character) =>
      TEXT_COMMANDS[character] ? `\\text${TEXT_COMMANDS[character]}{}` : `\\${character}`,
    );
}

export function texNumber(value: number, digits = 4): string {
  // A fraction that was typed, such as 1/3, goes back to being one.
  const denominator = [3, 6, 7, 9, 11, 12].find((q) => Math.round(value * q) / q === value);
  if (denominator && Number(value.toPrecision(10)) !== value && Math.abs(value) < 100) {
    return `${value < 0 ? '-' : ''}\\tfrac{${Math.round(Math.abs(value) * denominator)}}{${denominator}}`;
  }
  const { mantissa, exponent } = toScientific(value, digits);
  return exponent === null ? mantissa : `${mantissa && `${mantissa}{\\times}`}10^{${exponent}}`;
}

function texWord(word: string): string {
  if (GREEK.has(word)) return GREEK.get(word)!;
  return /^([a-zα-ω]|\d+)$/i.test(word) ? word : `\\textit{${escapeTex(word)}}`;
}

/** x1 and x_1 get a subscript, as do ρ_AB and X1_12. */
export function texName(name: string): string {
  const part = /^(Re|Im)(\p{Lu}.*|\p{L}\d*)$/u.exec(name);
  if (part) return `\\operatorname{${part[1]}}${texName(part[2])}`;
  const accented = /^(\p{L})(hat|tilde|bar)$/u.exec(name);
  if (accented) return `\\${accented[2]}{${texWord(accented[1])}}`;
  const [, stem, index] = /^(\p{L}+)(?:_|(?=\d)|$)([\p{L}\d_]*)$/u.exec(name) ?? [];
  if (!stem) return `\\textit{${escapeTex(name)}}`;
  return `{${texWord(stem)}}${index && `_{${index.split('_').map(texWord).join(',')}}`}`;
}

export function texAffine(affine: Affine): string {
  return writeAffine(affine, { number: (value) => texNumber(value, 6), name: texName, space: '' });
}

const MAX_ORDER_SHOWN = 8;
const MAX_LINES_SHOWN = 12;

/** By its size alone, if it is too large to read. */
export function texMatrix<Cell>(rows: readonly (readonly Cell[])[], texCell: (cell: Cell) => string): string {
  if (Math.max(rows.length, rows[0].length) > MAX_ORDER_SHOWN)
    return `[\\,${rows.length}\\times${rows[0].length}\\,]`;
  return `\\begin{bmatrix}${rows.map((row) => row.map((cell) => `{${texCell(cell)}}`).join('&')).join('\\\\')}\\end{bmatrix}`;
}

/** Groups of lines, each beside its label. */
export function texProgram(...groups: [label: string, lines: readonly string[]][]): string {
  const rows = groups.flatMap(([label, lines]) => {
    const shown =
      lines.length > MAX_LINES_SHOWN ? [...lines.slice(0, MAX_LINES_SHOWN - 1), '\\vdots'] : lines;
    return shown.map((line, i) => `${i === 0 ? `${label}\\;\\;` : ''}&{${line}}`);
  });
  return `\\begin{aligned}${rows.join('\\\\')}\\end{aligned}`;
}

export const SUCH_THAT = '\\text{s.t.}';

export function texGoal(sense: 1 | -1): string {
  return sense > 0 ? '\\max' : '\\min';
}
