import { kernels } from './kernels';
import { PAGE_BYTES } from './kernels/kernels';
import type { Vector } from './vector';

type ScratchBuffer = ArrayBuffer & { readonly isScratch: true };

/** A vector in the kernels' memory. It is gone once the `withScratch` that it was made in returns. */
export type Scratch = Float64Array<ScratchBuffer>;

/** The kernels keep a few numbers of their own at the start, and may read a little past a vector's end. */
const MARGIN = 2048;
const FULL = new Error('The scratch memory is full.');

let buffer = kernels.memory.buffer as ScratchBuffer;
let capacity = buffer.byteLength;
let top = MARGIN;
let depth = 0;
let wanted = 0;

/**
 * Gives `work` the use of scratch vectors. Growing the memory invalidates them all, so when it is full the
 * outermost work starts again: it must have no effect but its result.
 */
export function withScratch<Result>(work: () => Result): Result {
  const mark = top;
  for (;;) {
    depth++;
    try {
      return work();
    } catch (error) {
      if (error !== FULL || depth > 1) throw error;
      kernels.memory.grow(Math.ceil((2 * wanted - capacity) / PAGE_BYTES));
      buffer = kernels.memory.buffer as ScratchBuffer;
      capacity = buffer.byteLength;
    } finally {
      depth--;
      top = mark;
    }
  }
}

function reserve(length: number): Scratch {
  if (depth === 0) throw new Error('A scratch vector was asked for outside withScratch.');
  const start = top;
  top += 16 * Math.ceil(length / 2);
  wanted = top + MARGIN;
  if (wanted > capacity) throw FULL;
  return new Float64Array(buffer, start, length);
}

export function scratchVector(length: number): Scratch {
  return reserve(length).fill(0);
}

export function scratchCopy(source: Vector): Scratch {
  const copy = reserve(source.length);
  copy.set(source);
  return copy;
}
