import { upperTriangle } from '../linalg/packing';
import { dot } from '../linalg/vector';
import { InputError } from '../sdp/inputError';
import { checkFileSize } from '../sdp/limits';
import type { Problem } from '../sdp/problem';
import type { Settings } from '../solver/settings';
import { decodeFile, normaliseText } from './decode';
import { readInequality } from './inequality/compile';
import { readJson } from './json';
import { RANGES } from './link/settings';
import type { Reading } from './reading';
import { readSdpaPoint } from './sdpa/point';
import { readSdpa } from './sdpa/problem';

interface Format {
  /** Given the start of the text without its comment lines. */
  recognises(opening: string): boolean;
  read(text: string, name: string): Reading;
}

function refusal(signature: RegExp, message: string): Format {
  return {
    recognises: (opening) => signature.test(opening),
    read() {
      throw new InputError(message);
    },
  };
}

/** Told apart by content, never by file name. SDPA has no signature, so it comes last. */
const FORMATS: Format[] = [
  { recognises: (opening) => /^(\{\s*("|\}|['“\p{L}/])|\[)/u.test(opening), read: readJson },
  refusal(
    /^VER\s+\d/,
    'this is a CBF (Conic Benchmark Format) file, which cannot be read here. Convert it to SDPA, for instance in Julia with JuMP: write_to_file(read_from_file("in.cbf"), "out.dat-s").',
  ),
  refusal(
    /^(function\s|cvx_begin|load\b|(At?|b|c|K\.\w)\s*=)/,
    'this looks like MATLAB code, which is never run here. Write SDPA with CSDP’s writesdpa(name, A, b, c, K), or paste each matrix into the editor.',
  ),
  {
    recognises: (opening) =>
      /^((max|min)(imi[sz]e)?|subject\s+to|s\.t)\b/i.test(opening) && !/^.*\n\s*\d+\s*(=.*)?\n/.test(opening),
    read: readInequality,
  },
  { recognises: () => true, read: readSdpa },
];

function textOf(input: Uint8Array | string): string {
  if (typeof input === 'string') checkFileSize(input.length);
  const text = normaliseText(typeof input === 'string' ? input : decodeFile(input));
  if (!text.trim()) throw new InputError('the file is empty.', { line: 1 });
  return text;
}

export function readProblem(input: Uint8Array | string, fileName = ''): Reading {
  const text = textOf(input);
  const opening = text
    .slice(0, 100_000)
    .replace(/^[ \t]*([#%]|\/\/).*/gm, '')
    .trimStart()
    .slice(0, 500);
  const name = fileName.replace(/(\.(dat-s|dat|sdpa|json|txt|lmi|gz))+$/i, '');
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
