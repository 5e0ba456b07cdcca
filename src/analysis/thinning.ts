const TRACE_BYTES = 64e6;
const MAX_KEPT_WHOLE = 3000;
/** Iterates kept for each doubling of k, before the even spacing takes over. */
const PER_DOUBLING = 16;
const EVENLY_SPACED = 400;

/**
 * Decides which iterates a trace keeps, in bounded memory and without ever dropping one later. A long run
 * keeps its first steps, then ever fewer, then an even spread over its predicted length.
 */
export function thinning(predictedSteps: number | null, pointBytes: number): (k: number) => boolean {
  const capacity = Math.min(MAX_KEPT_WHOLE, Math.max(100, TRACE_BYTES / pointBytes));
  const isLong = predictedSteps !== null && predictedSteps > capacity;
  const widest = isLong
    ? 2 ** Math.ceil(Math.log2(predictedSteps / Math.min(EVENLY_SPACED, capacity)))
    : Infinity;
  // A run of unknown length is kept whole until it proves to be long.
  const keptWhole = isLong ? PER_DOUBLING : capacity;
  return (k) => k <= keptWhole || k % Math.min(widest, 2 ** Math.floor(Math.log2(k / PER_DOUBLING))) === 0;
}
