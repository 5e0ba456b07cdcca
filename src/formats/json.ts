import { type JSONPath, parse, printParseErrorCode, visit } from 'jsonc-parser';
import * as v from 'valibot';
import { fromRows, toRows } from '../linalg/packing';
import { createShape, type Shape } from '../linalg/shape';
import { toDense, toSparse } from '../linalg/sparse';
import { InputError, messageOf, type Place } from '../sdp/inputError';
import { checkBlockSizes, checkConstraintCount, checkNesting, LIMITS } from '../sdp/limits';
import type { Problem } from '../sdp/problem';
import { quote } from '../text/numbers';
import type { Reading } from './reading';
import { fractionsSchema, fromStored, listSchema, originFits, originSchema, toStored } from './schema';

const matrixSchema = v.array(listSchema, 'should be a matrix, as a list of rows');
const problemSchema = v.object(
  {
    name: v.nullish(v.string('should be text')),
    blocks: v.nullish(listSchema),
    C: matrixSchema,
    A: v.array(matrixSchema, 'should be a list of matrices'),
    b: listSchema,
    origin: v.optional(originSchema),
    fractions: fractionsSchema,
  },
  'is missing: problem JSON is an object with "C", "A" and "b"',
);

export function readJson(text: string, name: string): Reading {
  const fault = (path: JSONPath, cause: string): InputError => {
    const label = path.map((key, depth) => (depth === 0 ? key : `[${JSON.stringify(key)}]`)).join('');
    return new InputError(`${label || 'the problem'} ${cause}.`, locate(text, path));
  };
  const parsed = v.safeParse(problemSchema, parseJson(text), { abortEarly: true });
  if (!parsed.success) {
    const [{ path = [], message, input }] = parsed.issues;
    const found = typeof input === 'string' ? `, not the text ${quote(input)}` : '';
    throw fault(
      path.map(({ key }) => key as string | number),
      message + found,
    );
  }
  const { C, A, b, blocks, fractions, origin = { form: 'standard' } } = parsed.output;
  const sizes = blocks ?? [C.length];
  // Finding a place takes a second reading, so it is looked for only once there is a fault.
  const checkAt = (key: string, check: () => void): void => {
    try {
      check();
    } catch (error) {
      throw new InputError(messageOf(error), locate(text, [key]));
    }
  };
  checkAt(blocks ? 'blocks' : 'C', () => checkBlockSizes(sizes));
  checkAt('A', () => checkConstraintCount(A.length));
  if (b.length !== A.length)
    throw fault(
      ['b'],
      `should have one number for each of the ${A.length} matrices in A, but has ${b.length}`,
    );
  const shape = createShape(sizes);
  const read = (rows: number[][], ...path: JSONPath): Float64Array => {
    const flaw = findFlaw(shape, rows);
    if (flaw) throw fault([...path, ...flaw.path], flaw.cause);
    return fromRows(shape, rows);
  };
  const problem: Problem = {
    name: parsed.output.name ?? name,
    shape,
    C: read(C, 'C'),
    A: A.map((rows, i) => toSparse(read(rows, 'A', i))),
    b: Float64Array.from(b),
    origin: fromStored(origin),
    ...(fractions && { fractions }),
  };
  if (!originFits(problem)) throw fault(['origin'], 'names variables that do not fit the matrices');
  return { problem, warnings: [] };
}

function findFlaw({ order, blocks }: Shape, rows: number[][]): { path: number[]; cause: string } | null {
  if (rows.length !== order)
    return { path: [], cause: `should have ${order} rows, the total order, but has ${rows.length}` };
  const ragged = rows.findIndex((row) => row.length !== order);
  if (ragged >= 0)
    return { path: [ragged], cause: `should have ${order} entries but has ${rows[ragged].length}` };
  for (const { firstRow, size, isDiagonal } of blocks) {
    for (let i = firstRow; i < firstRow + size; i++) {
      for (let j = 0; j < i; j++) {
        const value = rows[i][j];
        if (value !== rows[j][i])
          return {
            path: [i, j],
            cause: `is ${value} but its mirror image is ${rows[j][i]}; the matrix must be symmetric`,
          };
        if (value !== 0 && (isDiagonal || j < firstRow))
          return { path: [i, j], cause: `is ${value} but lies outside the blocks` };
      }
    }
  }
  return null;
}

export function parseJson(text: string): unknown {
  checkDepth(text);
  try {
    return JSON.parse(text);
  } catch {
    // A slower parser, which allows comments and trailing commas, and places a fault alike in every engine.
    const onError = (code: number, offset: number, length: number, line: number, column: number): never => {
      const expected = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      const found =
        offset < text.length ? `at ${quote(text.slice(offset, offset + length))}` : 'where the file ends';
      throw new InputError(`this is not valid JSON: ${expected} ${found}.`, {
        line: line + 1,
        column: column + 1,
      });
    };
    visit(text, { onError }, { allowTrailingComma: true });
    return parse(text, [], { allowTrailingComma: true });
  }
}

/** Brackets and quotes in a comment must not count. */
function endOfComment(text: string, at: number): number {
  const closer = { '/': '\n', '*': '*/' }[text[at + 1]];
  if (!closer) return at;
  const end = text.indexOf(closer, at + 2);
  // The line end itself is left for the caller to count.
  return end < 0 ? text.length : closer === '\n' ? end - 1 : end + 1;
}

function checkDepth(text: string): void {
  let line = 1;
  let isInString = false;
  for (let at = 0, depth = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\n') [line, isInString] = [line + 1, false];
    else if (character === '"') isInString = !isInString;
    else if (isInString) at += character === '\\' ? 1 : 0;
    else if (character === '/') at = endOfComment(text, at);
    else if (character === '[' || character === '{') checkNesting(++depth, { line });
    else if (character === ']' || character === '}') depth = Math.max(0, depth - 1);
  }
}

/** Where the value at `path` starts, or the start of the text if it is missing. */
function locate(text: string, path: JSONPath): Place {
  const found = new Error();
  let place: Place = { line: 1 };
  const arrive = (
    _offset: number,
    _length: number,
    line: number,
    column: number,
    pathHere: () => JSONPath,
  ): void => {
    const here = pathHere();
    if (here.length !== path.length || here.some((key, depth) => key !== path[depth])) return;
    place = { line: line + 1, column: column + 1 };
    throw found;
  };
  try {
    visit(text, {
      onObjectBegin: arrive,
      onArrayBegin: arrive,
      onLiteralValue: (_value, ...rest) => arrive(...rest),
    });
  } catch (error) {
    if (error !== found) throw error;
  }
  return place;
}

export function writeJson({ name, shape, C, A, b, origin, fractions }: Problem): string {
  if (2 * (A.length + 1) * shape.order ** 2 > LIMITS.fileBytes) {
    throw new InputError(
      'as JSON this problem would be past the limit on files, because JSON spells out every zero. Use SDPA.',
    );
  }
  const matrix = (values: Float64Array): string => JSON.stringify(toRows(shape, values));
  const fields = [
    `"name": ${JSON.stringify(name)}`,
    `"blocks": ${JSON.stringify(shape.sizes)}`,
    `"C": ${matrix(C)}`,
    `"A": [${A.map((Ai) => `\n    ${matrix(toDense(Ai, shape.length))}`).join(',')}\n  ]`,
    `"b": ${JSON.stringify(Array.from(b))}`,
    ...(origin.form === 'standard' && !origin.side ? [] : [`"origin": ${JSON.stringify(toStored(origin))}`]),
    ...(fractions ? [`"fractions": ${JSON.stringify(fractions)}`] : []),
  ];
  return `{\n  ${fields.join(',\n  ')}\n}\n`;
}
