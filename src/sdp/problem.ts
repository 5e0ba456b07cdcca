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

/**
 * How the author wrote the problem, so that results can be told in their terms. Read it through `origin.ts`.
 * A problem in standard form is the primal, unless it was stated as its dual.
 */
export type Origin = { form: 'standard'; side?: 'dual' } | { form: 'sdpa' } | ModelOrigin;

/** A problem in its author's own variables, which became one side of the standard form. */
export interface ModelOrigin {
  form: 'model';
  /** As it was typed; empty if it came from a file, or its matrices were edited since. */
  text: string;
  side: Side;
  /** The objective is sign · value + constant, where value is that side's: ⟨C,X⟩ or bᵀy. */
  sign: 1 | -1;
  constant: number;
  logarithm?: Logarithm;
  /** On the dual side, the name of each yᵢ. */
  names: readonly string[];
  variables: readonly OwnVariable[];
  strictRows: readonly number[];
}

/** With log det, the author's objective is offset + factor · ln(the linear objective). */
export interface Logarithm {
  factor: number;
  offset: number;
}

/** A constant, then pairs of a position in the side's variable (y, or X as it is stored) and its coefficient. */
export type Linear = readonly number[];

/** A scalar, vector or matrix that the author named. */
export interface OwnVariable {
  name: string;
  rows: number;
  columns: number;
  /** Row by row; or where they start in X, if it is a block of X. */
  entries: readonly Linear[] | { offset: number };
  imaginary?: readonly Linear[];
  /** For a polynomial, its monomials, such as "x^2 y": a square is its Gram matrix, and a column its coefficients. */
  monomials?: readonly string[];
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
