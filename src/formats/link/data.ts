import { strFromU8, strToU8, zlibSync } from 'fflate';
import * as v from 'valibot';
import { createShape, upperEntries } from '../../linalg/shape';
import { toDense, toSparse } from '../../linalg/sparse';
import { InputError } from '../../sdp/inputError';
import { checkBlockSizes, checkConstraintCount, LIMITS } from '../../sdp/limits';
import type { Problem } from '../../sdp/problem';
import { unzlib } from '../expand';
import { fractionsSchema, fromStored, listSchema, originFits, originSchema, toStored } from '../schema';

const DAMAGED = 'its problem data is damaged or cut short. Ask for the link again, or for the file.';

/** Each matrix, C first, lists its non-zero upper entries: how many zeros to skip, then the value. */
const dataSchema = v.object({
  name: v.string(),
  blocks: listSchema,
  b: listSchema,
  matrices: v.array(listSchema),
  origin: originSchema,
  fractions: fractionsSchema,
});

const encoded = new WeakMap<Problem, string | null>();

/** The `data=` of a link: JSON, zlib, base64url. Null for a problem that is too large for a link. */
export function encodeProblem(problem: Problem): string | null {
  if (!encoded.has(problem)) {
    // Each stored entry takes at least two bytes, so the largest problems need not be spelled out to be refused.
    const isHopeless = 2 * problem.A.reduce((sum, { values }) => sum + values.length, 0) > LIMITS.linkBytes;
    const bytes = isHopeless ? null : strToU8(JSON.stringify(toData(problem)));
    encoded.set(problem, bytes && bytes.length <= LIMITS.linkBytes ? toBase64Url(zlibSync(bytes)) : null);
  }
  return encoded.get(problem) ?? null;
}

function toData({ name, shape, C, A, b, origin, fractions }: Problem): v.InferInput<typeof dataSchema> {
  const runs = (matrix: Float64Array): number[] => {
    const list: number[] = [];
    let zeros = 0;
    for (const { index } of upperEntries(shape)) {
      if (matrix[index] !== 0) list.push(zeros, matrix[index]);
      zeros = matrix[index] === 0 ? zeros + 1 : 0;
    }
    return list;
  };
  return {
    name,
    blocks: [...shape.sizes],
    b: Array.from(b),
    matrices: [runs(C), ...A.map((Ai) => runs(toDense(Ai, shape.length)))],
    origin: toStored(origin),
    fractions: fractions?.slice(),
  };
}

/** Enough for the problems of a lesson. */
const MAX_KNOWN = 16;
/** The same data gives the same object, so history and a lesson's steps keep what is cached for their problem. */
const known = new Map<string, Problem>();

function remember(data: string, problem: Problem): Problem {
  known.delete(data);
  known.set(data, problem);
  if (known.size > MAX_KNOWN) known.delete(known.keys().next().value!);
  return problem;
}

export function decodeProblem(data: string): Problem {
  if (known.has(data)) return remember(data, known.get(data)!);
  const { name, blocks, b, matrices, origin, fractions } = parseData(data);
  checkBlockSizes(blocks);
  checkConstraintCount(b.length);
  if (matrices.length !== b.length + 1) throw new InputError(DAMAGED);
  const shape = createShape(blocks);
  const entries = upperEntries(shape);
  const read = (runs: number[]): Float64Array => {
    const matrix = new Float64Array(shape.length);
    for (let at = 0, position = -1; at < runs.length; at += 2) {
      const entry = entries[(position += runs[at] + 1)];
      if (!entry || at + 1 === runs.length) throw new InputError(DAMAGED);
      matrix[entry.index] = matrix[entry.mirror] = runs[at + 1];
    }
    return matrix;
  };
  const problem = {
    name,
    shape,
    C: read(matrices[0]),
    A: matrices.slice(1).map((runs) => toSparse(read(runs))),
    b: Float64Array.from(b),
    origin: fromStored(origin),
    ...(fractions && { fractions }),
  };
  if (!originFits(problem)) throw new InputError(DAMAGED);
  encoded.set(problem, data);
  return remember(data, problem);
}

function checkLinkSize(bytes: number): void {
  if (bytes > LIMITS.linkBytes)
    throw new InputError(`its problem data is past the limit of ${LIMITS.linkBytes / 1e6} MB.`);
}

function parseData(data: string): v.InferOutput<typeof dataSchema> {
  try {
    checkLinkSize(data.length * 0.7);
    const bytes = unzlib(fromBase64Url(data), checkLinkSize, DAMAGED);
    return v.parse(dataSchema, JSON.parse(strFromU8(bytes)), { abortEarly: true });
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(DAMAGED);
  }
}

export function fromBase64Url(text: string): Uint8Array {
  return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
}

export function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}
