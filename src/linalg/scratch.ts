import { kernels } from './kernels';
import { PAGE_BYTES } from './kernels/kernels';
import type { Vector } from './vector';

type ScratchBuffer = ArrayBuffer & { readonly isScratch: true };

/** A vector in the kernels' memory. It is gone once the `withScratch` that it was made in returns. */
export type Scratch = Float64Array<ScratchBuffer>;

/** The kernels keep a few numbers of their own at the start, and may read a little past a vector's end. */
const MARGIN = 2048;
/** Thrown when the memory is full. An Error would capture a stack in every worker's start. */
const FULL = Symbol('The scratch memory is full.');

/** Growing restarts the work, and pages cost nothing until they are touched. */
const FIRST_PAGES = 128;

kernels.memory.grow(FIRST_PAGES);
let buffer = kernels.memory.buffer as ScratchBuffer;
let capacity = buffer.byteLength;
let top = MARGIN;
/** Transient vectors fill the memory from its far end down to here. */
let bottom = capacity - MARGIN;
let isTransient = false;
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
      bottom = capacity - MARGIN;
    } finally {
      depth--;
      top = mark;
    }
  }
}

/**
 * While `work` runs, every new vector is in the kernels' memory, where it needs no copying in and no collecting. All
 * are gone when it returns, so it must `slice()` those of its result, and fill no cache with any.
 */
export function withTransientVectors<Result>(work: () => Result): Result {
  return withScratch(() => {
    const [mark, was] = [bottom, isTransient];
    isTransient = true;
    try {
      return work();
    } finally {
      [bottom, isTransient] = [mark, was];
    }
  });
}

/** The memory never shrinks, so a longer vector is left to the collector. */
const LONGEST_TRANSIENT = 2 ** 18;

/** Null outside `withTransientVectors`. */
export function transientVector(length: number): Scratch | null {
  if (!isTransient || length > LONGEST_TRANSIENT) return null;
  bottom -= bytesFor(length);
  checkRoom();
  return new Float64Array(buffer, bottom, length).fill(0);
}

function bytesFor(length: number): number {
  return 16 * Math.ceil(length / 2);
}

function checkRoom(): void {
  wanted = top + capacity - bottom;
  if (wanted > capacity) throw FULL;
}

function reserve(length: number): Scratch {
  if (depth === 0) throw new Error('A scratch vector was asked for outside withScratch.');
  const start = top;
  top += bytesFor(length);
  checkRoom();
  return new Float64Array(buffer, start, length);
}

export function isScratch(vector: Vector): vector is Scratch {
  return vector.buffer === buffer;
}

/** The vector itself if the kernels can reach it, and otherwise a copy that they can. */
export function reachable(vector: Vector): Scratch {
  return isScratch(vector) ? vector : scratchCopy(vector);
}

export function scratchVector(length: number): Scratch {
  return reserve(length).fill(0);
}

export function scratchCopy(source: Vector): Scratch {
  const copy = reserve(source.length);
  copy.set(source);
  return copy;
}

/** The address of a copy that the kernels can read. */
export function scratchIntegers(source: Int32Array): number {
  const { byteOffset } = reserve(Math.ceil(source.length / 2));
  new Int32Array(buffer, byteOffset, source.length).set(source);
  return byteOffset;
}
