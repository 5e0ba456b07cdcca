import { formatCount } from '../text/numbers';
import { InputError, type Place } from './inputError';

export const LIMITS = {
  order: 400,
  denseBlock: 150,
  constraints: 500,
  fileBytes: 20_000_000,
  linkBytes: 2_000_000,
  nesting: 32,
  /** Squares of products of entries must stay finite. */
  magnitude: 1e50,
} as const;

function refuse(what: string, value: number, limit: number, place?: Place): void {
  if (value <= limit) return;
  throw new InputError(`${what} is ${formatCount(value)}, above the limit of ${formatCount(limit)}.`, place);
}

/** Call before allocating anything of these sizes. */
export function checkBlockSizes(sizes: readonly number[], place?: Place): void {
  if (sizes.length === 0) throw new InputError('a problem needs at least one block.', place);
  let order = 0;
  for (const size of sizes) {
    if (!Number.isInteger(size) || size === 0) {
      throw new InputError(`a block size must be a whole number other than 0, not ${size}.`, place);
    }
    refuse('the order of a dense block', size, LIMITS.denseBlock, place);
    order += Math.abs(size);
  }
  refuse('the total order', order, LIMITS.order, place);
}

export function checkBlockCount(count: number, place?: Place): void {
  refuse('the number of blocks', count, LIMITS.order, place);
}

export function checkConstraintCount(count: number, place?: Place): void {
  refuse('the number of constraints', count, LIMITS.constraints, place);
}

export function checkFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(`the file is larger than the limit of ${LIMITS.fileBytes / 1e6} MB.`);
}

export function checkNesting(depth: number, place?: Place): void {
  refuse('the depth of brackets', depth, LIMITS.nesting, place);
}

export function checkMagnitude(value: number, place?: Place): number {
  if (Math.abs(value) <= LIMITS.magnitude) return value;
  throw new InputError(`the size of ${value} is above the limit of ${LIMITS.magnitude}.`, place);
}
