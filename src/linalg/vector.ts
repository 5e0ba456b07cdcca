import { kernels } from './kernels';
import { addLoop, dotLoop } from './kernels/loops';
import { isScratch, transientVector } from './scratch';

export type Vector = Float64Array;

const POOL_LENGTH = 16_384;
let pool = new ArrayBuffer(0);
let pooled = POOL_LENGTH;

/**
 * A new zero vector. Giving each its own buffer cost more than all the arithmetic of a small problem, so short
 * ones share buffers, which the collector frees once no vector is left in them. Nothing is ever reused. Take a
 * `slice()` of one that is to be kept for long.
 */
export function zeroVector(length: number): Vector {
  const transient = transientVector(length);
  if (transient) return transient;
  if (length > POOL_LENGTH / 8) return new Float64Array(length);
  if (pooled + length >= POOL_LENGTH) {
    pool = new ArrayBuffer(8 * POOL_LENGTH);
    pooled = 0;
  }
  pooled += length;
  return new Float64Array(pool, 8 * (pooled - length), length);
}

export function copyOf(a: Vector): Vector {
  const copy = zeroVector(a.length);
  copy.set(a);
  return copy;
}

/** Float64Array.from and map are several times slower than this loop. */
export function tabulate(length: number, entry: (i: number) => number): Vector {
  const vector = zeroVector(length);
  for (let i = 0; i < length; i++) vector[i] = entry(i);
  return vector;
}

/** From this length on, a kernel is quicker than a loop for vectors that it can reach. */
const LONG = 64;

/** Σ a[aStart + i] b[bStart + i] over `length` terms. */
export function dotRange(a: Vector, aStart: number, b: Vector, bStart: number, length: number): number {
  return length >= LONG && isScratch(a) && isScratch(b)
    ? kernels.dot(a.byteOffset + 8 * aStart, b.byteOffset + 8 * bStart, length)
    : dotLoop(a, aStart, b, bStart, length);
}

/** target[targetStart + i] += factor · source[sourceStart + i] over `length` terms. */
export function addRange(
  target: Vector,
  targetStart: number,
  factor: number,
  source: Vector,
  sourceStart: number,
  length: number,
): void {
  if (length >= LONG && isScratch(target) && isScratch(source))
    kernels.addMultiple(
      target.byteOffset + 8 * targetStart,
      factor,
      source.byteOffset + 8 * sourceStart,
      length,
    );
  else addLoop(target, targetStart, factor, source, sourceStart, length);
}

export function dot(a: Vector, b: Vector): number {
  return dotRange(a, 0, b, 0, a.length);
}

export function norm(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) ** 2;
  return Math.sqrt(sum);
}

/** target += factor · source, in place. */
export function addTo<Target extends Vector>(target: Target, factor: number, source: Vector): Target {
  addRange(target, 0, factor, source, 0, source.length);
  return target;
}

/** a + factor · b, as a new vector. */
export function plus(a: Vector, factor: number, b: Vector): Vector {
  return addTo(copyOf(a), factor, b);
}

/** target ← factor · target, in place. */
export function scale<Target extends Vector>(target: Target, factor: number): Target {
  for (let i = 0; i < target.length; i++) target[i] *= factor;
  return target;
}

export function scaled(a: Vector, factor: number): Vector {
  return scale(copyOf(a), factor);
}

/** Σ weights[i] · vectors[i]. */
export function combine(vectors: readonly Vector[], weights: ArrayLike<number>): Vector {
  const sum = zeroVector(vectors[0].length);
  vectors.forEach((vector, i) => addTo(sum, weights[i], vector));
  return sum;
}

export function allFinite(a: Vector): boolean {
  for (let i = 0; i < a.length; i++) if (!Number.isFinite(a[i])) return false;
  return true;
}

export function smallest(a: Vector): number {
  let least = Infinity;
  for (let i = 0; i < a.length; i++) least = Math.min(least, a[i]);
  return least;
}

/** The positions of the entries, from the smallest entry to the largest. */
export function ascendingOrder(a: Vector): number[] {
  const order: number[] = [];
  for (let i = 0; i < a.length; i++) order.push(i);
  return order.sort((i, j) => a[i] - a[j]);
}

export function gather(a: Vector, indices: ArrayLike<number>): Vector {
  return tabulate(indices.length, (i) => a[indices[i]]);
}

/** A vector that has the entries of `a` at these indices, and zeros elsewhere. */
export function scatter(a: Vector, indices: ArrayLike<number>, length: number): Vector {
  const whole = zeroVector(length);
  for (let i = 0; i < indices.length; i++) whole[indices[i]] = a[i];
  return whole;
}
