import type { PointParts } from './point';
import type { Problem, Side } from './problem';

// All that the solver and the reports know of how the author wrote a problem.

/** The side of the standard form that is the author's own problem. */
export function authorSide({ origin }: Problem): Side {
  return origin.form === 'standard' ? 'primal' : 'dual';
}

/** The author's objective where ⟨C,X⟩ or bᵀy, on their side, is `value`. It is monotone in `value`. */
export function ownValue({ origin }: Problem, value: number): number {
  if (origin.form === 'inequality') return origin.sign * value + origin.constant;
  return origin.form === 'sdpa' ? -value : value;
}

export function isMaximisation({ origin }: Problem): boolean {
  return origin.form === 'inequality' && origin.sign > 0;
}

/** Whose words a verdict uses: the author's variables, an SDPA file's, or those of the standard form. */
export function vocabulary({ origin }: Problem): 'variables' | 'sdpa' | 'standard' {
  return origin.form === 'inequality' ? 'variables' : origin.form;
}

/** The rows, of the author's X or Z, that belong to strict inequalities. */
export function strictRows(_problem: Problem): readonly number[] {
  return [];
}

/** The author's name for each yᵢ, if they have one. */
export function dualNames({ origin }: Problem): readonly string[] | null {
  return origin.form === 'inequality' ? origin.names : null;
}

/** The values of the author's own variables at a point of the problem; empty if they named none. */
export function ownVariables({ origin }: Problem, { y }: PointParts): [string, number][] {
  if (origin.form !== 'inequality') return [];
  return origin.variables.map(({ name, constant, coefficients }) => [
    name,
    coefficients.reduce((sum, value, i) => sum + value * y[i], constant),
  ]);
}

/** The author's objective at a point with these ⟨C,X⟩ and bᵀy. */
export function ownObjective(problem: Problem, primal: number, dual: number): number {
  // An SDPA file's is read off the matrix side, as CSDP reports it.
  return ownValue(
    problem,
    vocabulary(problem) === 'sdpa' || authorSide(problem) === 'primal' ? primal : dual,
  );
}
