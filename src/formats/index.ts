import { upperTriangle } from '../linalg/packing';
import { dot } from '../linalg/vector';
import { InputError } from '../sdp/inputError';
import { checkFileSize } from '../sdp/limits';
import type { Problem } from '../sdp/problem';
import type { Settings } from '../solver/settings';
import { readCbf } from './cbf/problem';
import { decodeFile, normaliseText } from './decode';
import { refuseForeignText } from './foreign';
import { unzipped } from './gzip';
import { readJson } from './json';
import { readTyped } from './language';
import { RANGES } from './link/settings';
import { isMatFile } from './matlab/matFile';
import { readSedumi } from './matlab/sedumi';
import type { Reading } from './reading';
import { readSdpaPoint } from './sdpa/point';
import { readSdpa } from './sdpa/problem';

interface Format {
  /** Given the start of the text without its comment lines. */
  recognises(opening: string): boolean;
  read(text: string, name: string): Reading;
}

/** A whole number alone on its line, but for a label. */
const COUNT = String.raw`\s*\d+([^\S\n]*(=[^\n<>]*)?|[^\S\n]+[a-zA-Z(][^\n<>=≤≥⪯⪰]*)\n`;
/** A comment, or after any title the numbers of constraints and of blocks. */
const SDPA_HEADER = new RegExp(String.raw`^(["“*]|([^\n[]*\n){0,3}?${COUNT}${COUNT}[\s{(]*[-+]?\d)`);
const TYPED =
  /^\s*(\[|((max|min)(imi[sz]e)?|find|subject\s+to|s\.t)(\b|_))|[<>=≤≥⩽⩾⪯⪰≼≽≺≻∈]|\\[a-z]|\bsos\b|sum of squares/im;

/** SDPA's labels are free text, so one of its files can look typed in more ways than a pattern can list. */
function readTypedOrSdpa(text: string, name: string): Reading {
  try {
    return readTyped(text, name);
  } catch (typedError) {
    try {
      return readSdpa(text, name);
    } catch {
      throw typedError;
    }
  }
}

/** Told apart by content, never by file name. SDPA has no signature, so it comes last. */
const FORMATS: Format[] = [
  { recognises: (opening) => /^(\{\s*("|\}|['“\p{L}/])|\[\s*[{"])/u.test(opening), read: readJson },
  { recognises: (opening) => /^VER\s+\d/.test(opening), read: readCbf },
  { recognises: (opening) => TYPED.test(opening) && !SDPA_HEADER.test(opening), read: readTypedOrSdpa },
  { recognises: () => true, read: readSdpa },
];

function textOf(input: Uint8Array | string): string {
  if (typeof input === 'string') checkFileSize(input.length);
  const text = normaliseText(typeof input === 'string' ? input : decodeFile(input));
  if (!text.trim()) throw new InputError('the file is empty.', { line: 1 });
  return text;
}

export function readProblem(input: Uint8Array | string, fileName = ''): Reading {
  const name = fileName.replace(/(\.(dat-s|dat|sdpa|json|txt|lmi|tex|cbf|mat|gz))+$/i, '');
  const content = typeof input === 'string' ? input : unzipped(input);
  if (typeof content !== 'string' && isMatFile(content)) return readSedumi(content, name);
  const text = textOf(content);
  const opening = text
    .slice(0, 100_000)
    .replace(/^[ \t]*([#%]|\/\/).*/gm, '')
    .trimStart()
    .slice(0, 2000);
  refuseForeignText(opening);
  return FORMATS.find((format) => format.recognises(opening))!.read(text, name);
}

/** The settings that start a run at the point in a start or solution file, with the μ₀ that fits it best. */
export function readStart(input: Uint8Array | string, problem: Problem): Partial<Settings> {
  const { X, y, Z } = readSdpaPoint(textOf(input), problem);
  const { shape } = problem;
  const mu0 = dot(X, Z) / shape.order;
  return {
    start: 'point',
    x0: upperTriangle(shape, X),
    y0: Array.from(y),
    z0: upperTriangle(shape, Z),
    ...(mu0 > 0 && { mu0: Math.min(Math.max(Number(mu0.toPrecision(3)), RANGES.mu0.min), RANGES.mu0.max) }),
  };
}

export type Opened = Reading | { start: Partial<Settings> };

/** A problem or, failing that, a start for the problem that is open. */
export function readAnything(input: Uint8Array | string, fileName: string, current: Problem): Opened {
  try {
    return readProblem(input, fileName);
  } catch (problemError) {
    try {
      return { start: readStart(input, current) };
    } catch (startError) {
      // Both readings failed, and only here does the name decide: which complaint is the useful one.
      if (!/\.(ini|ini-s|sol)(\.txt)?$/i.test(fileName) || !(startError instanceof InputError))
        throw problemError;
      throw new InputError(`${startError.message} A start must fit the problem that is open.`);
    }
  }
}
