import type { Shape } from '../linalg/shape';
import { addSparse, dotSparse, type SparseMatrix } from '../linalg/sparse';
import { copyOf, type Vector, zeroVector } from '../linalg/vector';

/** The pair (1.1), (1.2): min ⟨C,X⟩ with ⟨Aᵢ,X⟩ = bᵢ, X ⪰ 0, and max bᵀy with Σ yᵢAᵢ + Z = C, Z ⪰ 0. */
export interface Problem {
  name: string;
  shape: Shape;
  C: Vector;
  A: readonly SparseMatrix[];
  b: Vector;
  origin: Origin;
  /**
   * Fractions "p/q" > 0 that the data holds only rounded. Exact checks read a number as the fraction here that
   * rounds to its size, and any other as its shortest decimal.
   */
  fractions?: readonly string[];
}

export type Side = 'primal' | 'dual';

/** How the author wrote the problem, so that results can be told in their terms. */
export type Origin = { form: 'standard' } | { form: 'sdpa' } | InequalityOrigin;

/** A matrix inequality in named variables. It is our dual, and its objective is sign · bᵀy + constant. */
export interface InequalityOrigin {
  form: 'inequality';
  text: string;
  sign: 1 | -1;
  constant: number;
  /** The name of each yᵢ. */
  names: readonly string[];
  /** Every named variable as constant + coefficientsᵀy, those that equalities fixed included. */
  variables: readonly { name: string; constant: number; coefficients: readonly number[] }[];
}

/** sum += 𝒜(X), in place. */
export function addConstraintValues(sum: Vector, { A }: Problem, X: Vector): Vector {
  for (let i = 0; i < A.length; i++) sum[i] += dotSparse(A[i], X);
  return sum;
}

export function constraintValues(problem: Problem, X: Vector): Vector {
  return addConstraintValues(zeroVector(problem.A.length), problem, X);
}

/** sum += factor · 𝒜*(y), in place. */
export function addAdjoint(sum: Vector, factor: number, { A }: Problem, y: Vector): Vector {
  for (let i = 0; i < A.length; i++) addSparse(sum, factor * y[i], A[i]);
  return sum;
}

export function adjoint(problem: Problem, y: Vector): Vector {
  return addAdjoint(zeroVector(problem.shape.length), 1, problem, y);
}

/** Z(y) = C − 𝒜*(y). */
export function dualSlack(problem: Problem, y: Vector): Vector {
  return addAdjoint(copyOf(problem.C), -1, problem, y);
}
