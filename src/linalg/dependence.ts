import { addTo, dot, norm, scale, type Vector, zeroVector } from './vector';

export interface Dependence {
  /** The positions of independent vectors, in the order in which they were taken. */
  kept: number[];
  /** For each other vector, weights with 1 at its own position, whose combination is no longer than `remainder`. */
  relations: Map<number, Vector>;
  remainder: number;
}

/** A vector is as good a choice as the longest if it has this share of its length. */
const GOOD_ENOUGH = 0.3;

/**
 * Gram-Schmidt, which counts a vector as dependent once no more than `tolerance` is left of it. The first
 * `choosable` are taken by length, the later of two that are alike first, and the rest in order. Destroys them.
 */
export function* findDependence(
  vectors: readonly Vector[],
  tolerance: number,
  choosable: number,
): Generator<undefined, Dependence> {
  const basis: Vector[] = [];
  const kept: number[] = [];
  const overlaps = vectors.map((): number[] => []);
  const lengths = vectors.map(norm);
  const open = new Set(vectors.keys());
  const dependent: number[] = [];
  while (open.size > 0) {
    const choices = [...open].filter((i) => i < choosable);
    const longest = choices.reduce((most, i) => Math.max(most, lengths[i]), 0);
    const next =
      choices.findLast((i) => lengths[i] >= GOOD_ENOUGH * longest && lengths[i] > tolerance) ?? [...open][0];
    open.delete(next);
    // Twice is enough to be orthogonal to rounding level.
    basis.forEach((unit, k) => (overlaps[next][k] += removeFrom(vectors[next], unit)));
    lengths[next] = norm(vectors[next]);
    if (!(lengths[next] > tolerance)) {
      dependent.push(next);
      continue;
    }
    kept.push(next);
    overlaps[next].push(lengths[next]);
    basis.push(scale(vectors[next], 1 / lengths[next]));
    for (const i of open) {
      overlaps[i].push(removeFrom(vectors[i], vectors[next]));
      lengths[i] = norm(vectors[i]);
    }
    yield;
  }
  const relationOf = (i: number): Vector => {
    const weights = zeroVector(vectors.length).fill(1, i, i + 1);
    const left = overlaps[i];
    for (let k = left.length - 1; k >= 0; k--) {
      const weight = left[k] / overlaps[kept[k]][k];
      weights[kept[k]] = -weight;
      for (let j = 0; j < k; j++) left[j] -= weight * overlaps[kept[k]][j];
    }
    return weights;
  };
  return {
    kept,
    relations: new Map(dependent.toSorted((a, b) => a - b).map((i) => [i, relationOf(i)])),
    remainder: dependent.reduce((most, i) => Math.max(most, lengths[i]), 0),
  };
}

function removeFrom(vector: Vector, unit: Vector): number {
  const overlap = dot(vector, unit);
  if (overlap !== 0) addTo(vector, -overlap, unit);
  return overlap;
}
