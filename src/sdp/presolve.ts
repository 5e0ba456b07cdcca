import { toDense } from '../linalg/sparse';
import { norm, type Vector, zeroVector } from '../linalg/vector';
import { ConstraintSpan } from './constraintSpan';
import type { Problem } from './problem';

export interface Presolved {
  /** The problem with independent constraints only, as Assumption 1.1 (ii) asks. */
  problem: Problem;
  /** For each of its constraints, the position in the original. */
  kept: number[];
  span: ConstraintSpan;
  warnings: string[];
  /** Where a dropped constraint contradicts the others: its position, and y with 𝒜*(y) = 0 and bᵀy = 1. */
  contradiction: { constraint: number; y: Vector } | null;
}

const DEPENDENT = 1e-12;
const CONSISTENT = 1e-9;

export function presolve(original: Problem): Presolved {
  const span = new ConstraintSpan();
  const kept: number[] = [];
  const dropped: Record<'empty' | 'dependent', number[]> = { empty: [], dependent: [] };
  let contradiction: Presolved['contradiction'] = null;
  for (const [i, sparse] of original.A.entries()) {
    const dense = toDense(sparse, original.shape.length);
    const { coefficients, remainder } = span.project(dense);
    if (norm(remainder) > DEPENDENT * norm(dense)) {
      span.add(sparse, dense, norm(remainder));
      kept.push(i);
      continue;
    }
    const y = restoreDropped(original, kept, coefficients);
    y[i] = -1;
    const mismatch = y.reduce((sum, value, j) => sum + value * original.b[j], 0);
    // A coefficient that should be zero carries the rounding of the others, so all of b sets the scale.
    const reach = kept.reduce(
      (most, j) => Math.max(most, Math.abs(original.b[j]) / norm(original.A[j].values)),
      0,
    );
    if (Math.abs(mismatch) <= CONSISTENT * reach * norm(dense)) {
      dropped[sparse.values.length === 0 ? 'empty' : 'dependent'].push(i);
    } else contradiction ??= { constraint: i, y: y.map((value) => value / mismatch) };
  }
  const warnings = [
    describeDropped(original, dropped.empty, 'empty'),
    describeDropped(original, dropped.dependent, 'linearly dependent on earlier ones'),
  ].flat();
  return { problem: keepConstraints(original, kept), kept, span, warnings, contradiction };
}

export function keepConstraints(original: Problem, kept: readonly number[]): Problem {
  if (kept.length === original.A.length) return original;
  return { ...original, A: kept.map((i) => original.A[i]), b: Float64Array.from(kept, (i) => original.b[i]) };
}

/** y for the original constraints, with 0 for each dropped one. */
export function restoreDropped(original: Problem, kept: readonly number[], y: Vector): Vector {
  const full = zeroVector(original.A.length);
  kept.forEach((position, i) => (full[position] = y[i]));
  return full;
}

function describeDropped({ origin }: Problem, positions: number[], reason: string): string[] {
  if (positions.length === 0) return [];
  const names = positions.map((i) => (origin.form === 'inequality' ? origin.names[i] : i + 1));
  const list = names.slice(0, 8).join(', ') + (names.length > 8 ? ` and ${names.length - 8} more` : '');
  if (origin.form === 'inequality')
    return [`Set to 0, because other variables can do the same work: ${list}.`];
  return positions.length === 1
    ? [`Constraint ${list} is ${reason} and was dropped.`]
    : [`Constraints ${list} are ${reason} and were dropped.`];
}
