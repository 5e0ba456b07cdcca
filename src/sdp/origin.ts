import { nameInArray } from '../text/names';
import type { PointParts } from './point';
import type { Linear, OwnVariable, Problem, Side } from './problem';

// All that the solver and the reports know of how the author wrote a problem.

/** The side of the standard form that is the author's own problem. */
export function authorSide({ origin }: Problem): Side {
  return origin.form === 'sdpa' ? 'dual' : (origin.side ?? 'primal');
}

/** The author's objective where ⟨C,X⟩ or bᵀy, on their side, is `value`. It is monotone in `value`. */
export function ownValue({ origin }: Problem, value: number): number {
  if (origin.form !== 'model') return origin.form === 'sdpa' ? -value : value;
  const { sign, constant, logarithm } = origin;
  const linear = sign * value + constant;
  return logarithm ? logarithm.offset + logarithm.factor * Math.log(Math.max(linear, 0)) : linear;
}

export function isMaximisation(problem: Problem): boolean {
  const { origin } = problem;
  const rises =
    origin.form === 'model' ? origin.sign * (origin.logarithm?.factor ?? 1) > 0 : origin.form !== 'sdpa';
  return rises === (authorSide(problem) === 'dual');
}

/** Whose words a verdict uses: the author's variables, an SDPA file's, or those of the standard form. */
export function vocabulary({ origin }: Problem): 'variables' | 'sdpa' | 'standard' {
  return origin.form === 'model' ? 'variables' : origin.form;
}

/** The rows, of the author's X or Z, that belong to strict inequalities. */
export function strictRows({ origin }: Problem): readonly number[] {
  return origin.form === 'model' ? origin.strictRows : [];
}

/** The author's name for each yᵢ, if they have one. */
export function dualNames({ origin }: Problem): readonly string[] | null {
  return origin.form === 'model' && origin.side === 'dual' ? origin.names : null;
}

/** The problem as it was typed; empty if it was not. */
export function ownText({ origin }: Problem): string {
  return origin.form === 'model' ? origin.text : '';
}

/** The value of a scalar, vector or matrix that the author named, row by row. */
export interface OwnValue extends Pick<OwnVariable, 'name' | 'monomials'> {
  real: number[][];
  imaginary?: number[][];
}

/** Everything that the author named, at a point of the problem. */
export function ownValues({ origin }: Problem, { X, y }: PointParts): OwnValue[] {
  if (origin.form !== 'model') return [];
  const point = origin.side === 'dual' ? y : X;
  const valueOf = (linear: Linear): number => {
    let sum = linear[0];
    for (let at = 1; at < linear.length; at += 2) sum += linear[at + 1] * point[linear[at]];
    return sum;
  };
  return origin.variables.map(({ name, rows, columns, entries, imaginary, monomials }) => {
    const matrix = (source: OwnVariable['entries']): number[][] =>
      Array.from({ length: rows }, (_row, i) =>
        Array.from({ length: columns }, (_entry, j) =>
          'offset' in source ? point[source.offset + i * columns + j] : valueOf(source[i * columns + j]),
        ),
      );
    return { name, real: matrix(entries), imaginary: imaginary && matrix(imaginary), monomials };
  });
}

export function isScalar({ real, imaginary, monomials }: OwnValue): boolean {
  return real.length === 1 && real[0].length === 1 && !imaginary && !monomials;
}

/** The same as a list of real numbers: x, X12, ReZ12. Polynomials are left out, as are arrays of more than `most` entries. */
export function ownVariables(problem: Problem, point: PointParts, most = Infinity): [string, number][] {
  return ownValues(problem, point).flatMap(({ name, real, imaginary, monomials }) => {
    const size = [real.length, real[0].length];
    const listed = (part: number[][], prefix: string): [string, number][] =>
      part.flatMap((row, i) =>
        row.map((entry, j): [string, number] => [prefix + nameInArray(name, size, i, j), entry]),
      );
    if (monomials || size[0] * size[1] > most) return [];
    return imaginary ? [...listed(real, 'Re'), ...listed(imaginary, 'Im')] : listed(real, '');
  });
}

/** The objective to report at a point with these ⟨C,X⟩ and bᵀy. */
export function ownObjective(problem: Problem, primal: number, dual: number): number {
  // Without named variables it is read off the matrix side, as CSDP reports it.
  return ownValue(problem, dualNames(problem) ? dual : primal);
}
