import { createShape } from '../../linalg/shape';
import { toDense } from '../../linalg/sparse';
import { InputError } from '../../sdp/inputError';
import { checkBlockCount, checkBlockSizes, checkConstraintCount } from '../../sdp/limits';
import type { Problem } from '../../sdp/problem';
import { exactText, quote } from '../../text/numbers';
import type { Reading } from '../reading';
import { readBody, writeEntries } from './body';
import { isLabel, LineReader, type NumberLine } from './lines';

/** SDPA, sparse or dense: C = −F₀, Aᵢ = Fᵢ, b = c. */
export function readSdpa(text: string, name: string): Reading {
  const reader = new LineReader(text);
  let first = reader.require('its first number, m');
  if (first.numbers.length === 0) first = afterBareTitle(reader, first);
  const m = readCount(first, 'the number of constraints', 0);
  checkConstraintCount(m, { line: first.line });
  const blockCount = readCount(reader.require('the number of blocks'), 'the number of blocks', 1);
  checkBlockCount(blockCount, { line: reader.line });
  const sizes = reader.list(blockCount, 'the list of block sizes', withoutTypeLetters);
  checkBlockSizes(sizes, { line: reader.line });
  const shape = createShape(sizes);
  const b = Float64Array.from(reader.list(m, 'the vector c'), (value) => value + 0);
  const { matrices, warnings } = readBody([reader.require('its first matrix entry'), ...reader.remaining()], {
    shape,
    firstNumber: 0,
    count: m + 1,
  });
  if (reader.comments.some((comment) => /^\*\s*(INTEGER|BINARY)/i.test(comment))) {
    warnings.push(
      'The file marks variables as integer. That is ignored: what is solved is the continuous relaxation.',
    );
  }
  if (reader.comments.some((comment) => /^\*\s*RANK1/i.test(comment))) {
    warnings.push('The file asks for blocks of rank one. That is ignored: what is solved is the relaxation.');
  }
  const [F0, ...A] = matrices;
  const C = toDense(F0, shape.length).map((value) => 0 - value);
  const title = reader.comments[0]?.startsWith('"') ? reader.comments[0].replace(/^"|"$/g, '').trim() : '';
  return { problem: { name: name || title, shape, C, A, b, origin: { form: 'sdpa' } }, warnings };
}

/** A title may lack its comment mark. But text that no number follows is more likely not SDPA at all. */
function afterBareTitle(reader: LineReader, title: NumberLine): NumberLine {
  for (let skipped = 0; skipped < 3; skipped++) {
    const line = reader.next();
    if (line?.numbers.length === 1) return line;
  }
  const forms =
    'SDPA starts with a number, CBF with “VER” and JSON with “{”, and a typed problem has a goal such as “minimize” or a constraint';
  throw new InputError(`${quote(title.text.trim())} starts no known kind of problem: ${forms}.`, {
    line: title.line,
  });
}

function readCount({ numbers, rest, line, text }: NumberLine, what: string, least: number): number {
  const isAlone = rest === null ? numbers.length === 1 : isLabel(rest);
  if (isAlone && Number.isInteger(numbers[0]) && numbers[0] >= least) return numbers[0];
  throw new InputError(
    `an SDPA file has ${what} here, as one whole number, but this line reads ${quote(text.trim())}.`,
    { line },
  );
}

/** sdpa-python writes 2S for a semidefinite block and 3L, or -3L, for a diagonal one. */
function withoutTypeLetters(text: string): string {
  return text.replace(/(-?)(\d+)([SL])\b/g, (_, sign, size, letter) => (letter === 'L' ? '-' : sign) + size);
}

/** SDPA reads a comment into a buffer of 256 bytes, and takes what is left over for the first number. */
const TITLE_BYTES = 200;

function titleOf(name: string): string {
  const title = name.replace(/[\p{C}\u2028\u2029]+/gu, ' ');
  return title.slice(0, new TextEncoder().encodeInto(title, new Uint8Array(TITLE_BYTES)).read);
}

export function writeSdpa({ name, shape, C, A, b }: Problem): string {
  const matrices = [C.map((value) => -value), ...A.map((Ai) => toDense(Ai, shape.length))];
  const entries = matrices.flatMap((matrix, number) => writeEntries(shape, number, matrix));
  return [
    `"${titleOf(name)}"`,
    A.length,
    shape.sizes.length,
    shape.sizes.join(' '),
    Array.from(b, exactText).join(' '),
    entries.length > 0 ? entries.join('\n') : '0 1 1 1 0',
    '',
  ].join('\n');
}
