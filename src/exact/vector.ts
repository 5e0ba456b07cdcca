import { quotientOf, ratio, type Rational } from './rational';

/** A sparse vector of fractions over one positive denominator, which spares a gcd for each entry. */
export interface ExactVector {
  /** No zeros. */
  numerators: ReadonlyMap<number, bigint>;
  denominator: bigint;
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

function lcm(a: bigint, b: bigint): bigint {
  return a % b === 0n ? a : (a / gcd(a, b)) * b;
}

export function addEntry(numerators: Map<number, bigint>, index: number, value: bigint): void {
  const sum = (numerators.get(index) ?? 0n) + value;
  if (sum === 0n) numerators.delete(index);
  else numerators.set(index, sum);
}

/** Cancels what the numerators and the denominator have in common. Takes over the map. */
export function inLowestTerms(numerators: Map<number, bigint>, denominator: bigint): ExactVector {
  let common = denominator < 0n ? -denominator : denominator;
  for (const value of numerators.values()) {
    if (common === 1n) break;
    common = gcd(value, common);
  }
  if (denominator < 0n) common = -common;
  if (common !== 1n) for (const [index, value] of numerators) numerators.set(index, value / common);
  return { numerators, denominator: denominator / common };
}

export function exactVector(entries: Iterable<readonly [number, Rational]>): ExactVector {
  const nonzero = [...entries].filter(([, { n }]) => n !== 0n);
  const denominator = nonzero.reduce((multiple, [, { d }]) => lcm(multiple, d), 1n);
  return {
    numerators: new Map(nonzero.map(([index, { s, n, d }]) => [index, s * n * (denominator / d)])),
    denominator,
  };
}

export function unitVector(index: number, value = 1n): ExactVector {
  return { numerators: new Map([[index, value]]), denominator: 1n };
}

export function entryOf({ numerators, denominator }: ExactVector, index: number): Rational {
  return ratio(numerators.get(index) ?? 0n, denominator);
}

/** Σ weights[i] · vectors[i]. */
export function combination(weights: ExactVector, vectors: readonly ExactVector[]): ExactVector {
  let denominator = 1n;
  for (const i of weights.numerators.keys()) denominator = lcm(denominator, vectors[i].denominator);
  const sum = new Map<number, bigint>();
  for (const [i, weight] of weights.numerators) {
    const factor = weight * (denominator / vectors[i].denominator);
    for (const [index, value] of vectors[i].numerators) addEntry(sum, index, factor * value);
  }
  return inLowestTerms(sum, denominator * weights.denominator);
}

export function exactDot(a: ExactVector, b: ExactVector): Rational {
  if (a.numerators.size > b.numerators.size) return exactDot(b, a);
  let sum = 0n;
  for (const [index, value] of a.numerators) sum += value * (b.numerators.get(index) ?? 0n);
  return ratio(sum, a.denominator * b.denominator);
}

/** Moves each entry to a new index, or drops it. */
export function reindexed(vector: ExactVector, move: (index: number) => number | undefined): ExactVector {
  const numerators = new Map<number, bigint>();
  for (const [index, value] of vector.numerators) {
    const to = move(index);
    if (to !== undefined) numerators.set(to, value);
  }
  return inLowestTerms(numerators, vector.denominator);
}

/** The entries at these indices, in that order. */
export function selected(vector: ExactVector, indices: ArrayLike<number>): ExactVector {
  const positions = new Map(Array.from(indices, (index, position) => [index, position]));
  return reindexed(vector, (index) => positions.get(index));
}

/** The vector with one more entry, at an index that it does not use. */
export function withEntry(vector: ExactVector, index: number, value: Rational): ExactVector {
  return combination(
    exactVector([
      [0, ratio(1n)],
      [1, value],
    ]),
    [vector, unitVector(index)],
  );
}

/** Each entry as the nearest double. */
export function rounded({ numerators, denominator }: ExactVector, length: number): Float64Array {
  const values = new Float64Array(length);
  for (const [index, value] of numerators) values[index] = quotientOf(value, denominator);
  return values;
}
