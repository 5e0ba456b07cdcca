import { randomLcg, randomUniform } from 'd3-random';
import { tabulate, type Vector } from './vector';

/**
 * Seeded numbers in [−1, 1). Links rely on this sequence, so it uses only arithmetic that every
 * JavaScript engine rounds alike.
 */
export function seededUniform(seed: number): () => number {
  // Evenly spaced seeds give a linear congruential generator linearly dependent outputs, so scramble first.
  let state = seed + 1;
  for (let round = 0; round < 3; round++) state = Math.imul(state ^ (state >>> 15), 0x9e3779b1);
  return randomUniform.source(randomLcg((state >>> 0) / 2 ** 32))(-1, 1);
}

export function seededVector(length: number, seed: number): Vector {
  return tabulate(length, seededUniform(seed));
}
