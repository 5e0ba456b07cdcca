/** Σ a[aStart + i] b[bStart + i] over `length` terms. Two sums let the processor overlap the additions. */
export function dotLoop(
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  bStart: number,
  length: number,
): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < length; i += 2) {
    even += a[aStart + i] * b[bStart + i];
    odd += a[aStart + i + 1] * b[bStart + i + 1];
  }
  return i < length ? even + odd + a[aStart + i] * b[bStart + i] : even + odd;
}

/** target[targetStart + i] += factor · source[sourceStart + i] over `length` terms. */
export function addLoop(
  target: Float64Array,
  targetStart: number,
  factor: number,
  source: Float64Array,
  sourceStart: number,
  length: number,
): void {
  for (let i = targetStart, j = sourceStart, end = i + length; i < end; i++, j++)
    target[i] += factor * source[j];
}

/** square ← factor · (square + squareᵀ), for the square that starts at `start`. */
export function addTransposeLoop(a: Float64Array, start: number, size: number, factor: number): void {
  for (let i = 0; i < size; i++)
    for (let j = 0, lower = start + i * size, upper = start + i; j <= i; j++, lower++, upper += size)
      a[lower] = a[upper] = factor * (a[lower] + a[upper]);
}
