import { norm } from '../linalg/vector';
import type { Problem, Side } from './problem';

/** The sizes that the data suggest for X and Z. */
export function naturalSizes({ A, b, C, shape }: Problem): Record<Side, number> {
  const primal = A.reduce((most, Ai, i) => Math.max(most, Math.abs(b[i]) / (norm(Ai.values) || Infinity)), 0);
  return { primal: primal || 1, dual: norm(C) / Math.sqrt(shape.order) || 1 };
}
