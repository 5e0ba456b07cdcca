import type { Budget } from './budget';
import { addEntry, type ExactVector, gcd, inLowestTerms } from './vector';

/** A combination of the vectors, known up to a factor: its entries from index 0 up, and its weights below 0. */
type Row = Map<number, bigint>;

/**
 * Gaussian elimination without fractions. Takes the vectors at the positions in `order`, and gives for each that
 * depends on those before it the weights, 1 at its own position, whose combination is exactly zero.
 */
export function* exactRelations(
  vectors: readonly ExactVector[],
  order: Iterable<number>,
  budget: Budget,
): Generator<undefined, Map<number, ExactVector>> {
  const echelon: { pivot: number; row: Row }[] = [];
  const relations = new Map<number, ExactVector>();
  for (const position of order) {
    const { numerators, denominator } = vectors[position];
    const row: Row = new Map(numerators).set(~position, denominator);
    for (const earlier of echelon) {
      if (!row.has(earlier.pivot)) continue;
      eliminate(row, earlier.row, earlier.pivot);
      budget.spendExact(2 * (row.size + earlier.row.size), row.get(~position)!);
      if (row.size > 200) yield;
    }
    const pivot = simplestEntry(row);
    if (pivot !== null) echelon.push({ pivot, row });
    else {
      const weights = new Map(Array.from(row, ([key, weight]) => [~key, weight]));
      relations.set(position, inLowestTerms(weights, weights.get(position)!));
    }
    yield;
  }
  return relations;
}

function eliminate(row: Row, other: Row, pivot: number): void {
  const common = gcd(row.get(pivot)!, other.get(pivot)!);
  const [mine, theirs] = [other.get(pivot)! / common, -row.get(pivot)! / common];
  if (mine !== 1n) for (const [index, value] of row) row.set(index, mine * value);
  for (const [index, value] of other) addEntry(row, index, theirs * value);
  // Any one entry serves as the denominator, to cancel the factor that all share.
  inLowestTerms(row, row.values().next().value!);
}

/** A small pivot keeps the numbers short. */
function simplestEntry(row: Row): number | null {
  let [best, least]: [number | null, number] = [null, Infinity];
  for (const [index, value] of row) {
    const size = Math.abs(Number(value));
    if (index >= 0 && (best === null || size < least)) [best, least] = [index, size];
  }
  return best;
}
