import { type Budget, withinBudget } from '../exact/budget';
import { quotientOf } from '../exact/rational';
import { exactRelations } from '../exact/relations';
import { onGrid } from '../exact/simpleFraction';
import { type ExactVector, exactVector } from '../exact/vector';
import { type Dependence, findDependence } from '../linalg/dependence';
import type { Work } from '../solver/work';
import type { Trust } from './reduction';

/** Exact vectors, with the factors that bring their entries to sizes near 1. */
export interface Columns {
  vectors: readonly ExactVector[];
  vectorFactors: ArrayLike<number>;
  entryFactor(index: number): number;
}

export interface Dependencies {
  /** For each dependent vector, the weights of a zero combination with 1 at its own position. */
  relations: Map<number, ExactVector>;
  trust: Trust;
  distance: number;
}

/** What rounding may leave of a dependent vector of size 1. */
export const ROUNDING = 1e-12;
/** One elimination may take this share of the whole search before floating point stands in for it. */
const SHARE = 0.1;

export function* numericDependence(
  { vectors, vectorFactors, entryFactor }: Columns,
  tolerance: number,
  choosable: number,
  budget: Budget,
): Work<Dependence> {
  const positions = new Map<number, number>();
  for (const { numerators } of vectors)
    for (const index of numerators.keys()) if (!positions.has(index)) positions.set(index, positions.size);
  budget.spend(3 * vectors.length * positions.size * Math.min(vectors.length, positions.size));
  const floats = vectors.map(({ numerators, denominator }, i) => {
    const vector = new Float64Array(positions.size);
    for (const [index, value] of numerators)
      vector[positions.get(index)!] = quotientOf(value, denominator) * vectorFactors[i] * entryFactor(index);
    return vector;
  });
  return yield* findDependence(floats, tolerance, choosable);
}

/**
 * Which vectors depend on others: exactly, unless the data are only known to rounding or the numbers grow too
 * long. Floating point picks the independent ones among the first `choosable`, for a well-conditioned result.
 */
export function* findDependencies(
  columns: Columns,
  { choosable, data, tolerance }: { choosable: number; data: Trust; tolerance: number },
  budget: Budget,
): Work<Dependencies> {
  const numeric = yield* numericDependence(columns, tolerance, choosable, budget);
  const { kept, relations, remainder } = numeric;
  if (data !== 'unchecked') {
    const eliminate = (independent: number[]): Work<Dependencies['relations'] | null> =>
      withinBudget(
        exactRelations(columns.vectors, [...independent, ...relations.keys()], budget.part(SHARE)),
      );
    // Most vectors have no part in any relation, and leaving them out saves nearly all the work.
    const few = yield* eliminate(
      kept.filter((i) => [...relations.values()].some((weights) => Math.abs(weights[i]) > tolerance)),
    );
    const isConfirmed = few !== null && [...relations.keys()].every((i) => few.has(i));
    const exact = isConfirmed ? few : few && data === 'exact' ? yield* eliminate(kept) : null;
    if (exact) return { relations: exact, trust: 'exact', distance: 0 };
  }
  const { vectorFactors } = columns;
  const unscaled = (own: number, weights: Float64Array): ExactVector =>
    exactVector(
      Array.from(weights, (weight, i) => {
        const unit = vectorFactors[i] / vectorFactors[own];
        return [i, onGrid(Math.abs(weight) > tolerance ? weight * unit : 0, Number.EPSILON * unit)];
      }),
    );
  return {
    relations: new Map(Array.from(relations, ([own, weights]) => [own, unscaled(own, weights)])),
    trust: data === 'unchecked' ? data : 'rounding',
    distance: remainder,
  };
}
