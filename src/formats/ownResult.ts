import { symmetricEigen } from '../linalg/symmetricEigen';
import { type OwnValue, ownValues, ownVariables, vocabulary } from '../sdp/origin';
import type { PointParts } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { type Affine, writeAffine } from './linearText';

// The result under its author's names: for the command line, the JSON report and the CSV. The page sets it in TeX.

/** Larger arrays are in the JSON report only. */
const MAX_ORDER_PRINTED = 12;
const MAX_COLUMNS = 100;
/** Of the largest eigenvalue of a Gram matrix: a square with less is what the barrier left of a zero. */
const NEGLIGIBLE = 1e-7;

/** The polynomials, by monomial, whose squares add up to a sum of squares. The largest come first. */
export function squaresOf({ real, monomials = [] }: OwnValue): Affine[] {
  const n = real.length;
  const { values, vectors } = symmetricEigen(Float64Array.from(real.flat()), n, true);
  return Array.from(values.keys())
    .filter((k) => values[k] > NEGLIGIBLE * values[n - 1])
    .reverse()
    .map((k) => {
      const vector = vectors.subarray(k * n, (k + 1) * n);
      const leading = [...polynomialOf(monomials, [...vector]).values()].find(
        (entry) => Math.abs(entry) > 1e-3,
      );
      const factor = Math.sign(leading ?? 1) * Math.sqrt(values[k]);
      return polynomialOf(
        monomials,
        Array.from(vector, (entry) => entry * factor),
      );
    });
}

/** Highest degree first, as polynomials are written. */
function polynomialOf(monomials: readonly string[], coefficients: readonly number[]): Affine {
  const degree = (monomial: string): number =>
    monomial.split(' ').reduce((sum, factor) => sum + Number(factor.split('^')[1] ?? factor !== ''), 0);
  const terms = monomials.map((monomial, k): [string, number] => [
    monomial === '1' ? '' : monomial,
    coefficients[k],
  ]);
  return new Map(terms.toSorted(([a], [b]) => degree(b) - degree(a)));
}

export function isGramMatrix({ real, monomials }: OwnValue): boolean {
  return monomials !== undefined && real.length === real[0].length;
}

/** The squares of a sum of squares, or the one polynomial that a column of coefficients is, rounded and without zeros. */
export function roundedPolynomials(value: OwnValue, decimals: number): Affine[] {
  const exact = isGramMatrix(value) ? squaresOf(value) : [polynomialOf(value.monomials!, value.real.flat())];
  return exact
    .map(
      (terms) =>
        new Map(
          Array.from(terms, ([monomial, size]): [string, number] => [
            monomial,
            Number(size.toFixed(decimals)),
          ]).filter(([, size]) => size !== 0),
        ),
    )
    .filter(({ size }) => size > 0);
}

/** Each entry as text, real or as a + bi. */
export function cellsOf({ real, imaginary }: OwnValue, format: (value: number) => string): string[][] {
  return real.map((row, i) =>
    row.map((entry, j) => {
      const other = imaginary?.[i][j] ?? 0;
      const size = format(Math.abs(other));
      if (Number(size) === 0) return format(entry);
      return `${Number(format(entry)) === 0 ? (other < 0 ? '-' : '') : format(entry) + (other < 0 ? '-' : '+')}${size}i`;
    }),
  );
}

/** For the command line. */
export function resultLines(problem: Problem, point: PointParts): string[] {
  return ownValues(problem, point).flatMap((value) => {
    const { name, real, monomials } = value;
    if (monomials) {
      const polynomials = roundedPolynomials(value, 6).map((terms) =>
        writeAffine(terms).replace(/(\d)(?=\p{L})/gu, '$1 '),
      );
      if (!isGramMatrix(value)) return `${name} = ${polynomials[0] ?? 0}`;
      return [
        `${name} =${polynomials.length > 0 ? '' : ' 0'}`,
        ...polynomials.map((text, k) => `  ${k > 0 ? '+' : ' '} (${text})^2`),
      ];
    }
    const cells = cellsOf(value, (entry) => entry.toPrecision(7));
    if (cells.flat().length === 1) return `${name} = ${cells[0][0]}`;
    if (cells.flat().length > MAX_ORDER_PRINTED ** 2)
      return `${name} is ${real.length} × ${real[0].length}; --json gives its entries.`;
    if (real[0].length === 1) return `${name} = [${cells.join('; ')}]`;
    const width = Math.max(...cells.flat().map(({ length }) => length));
    return [`${name} =`, ...cells.map((row) => `  ${row.map((cell) => cell.padStart(width)).join('  ')}`)];
  });
}

type Entries = number | number[] | number[][];

function entriesOf(rows: number[][]): Entries {
  return rows[0].length > 1 ? rows : rows.length > 1 ? rows.flat() : rows[0][0];
}

/** The fields `variables` and `polynomials` of the JSON report; neither for a problem that names nothing. */
export function resultFields(problem: Problem, point: PointParts): Record<string, object> {
  if (vocabulary(problem) !== 'variables') return {};
  const values = ownValues(problem, point);
  const variables = values
    .filter(({ monomials }) => !monomials)
    .map(({ name, real, imaginary }) => [
      name,
      imaginary ? { real: entriesOf(real), imaginary: entriesOf(imaginary) } : entriesOf(real),
    ]);
  const polynomials = values.flatMap((value) => {
    const { name, real, monomials } = value;
    if (!monomials) return [];
    const listed = (terms: Affine): number[] =>
      monomials.map((monomial) => terms.get(monomial === '1' ? '' : monomial)!);
    return {
      name,
      monomials,
      ...(isGramMatrix(value)
        ? { gram: real, squares: squaresOf(value).map(listed) }
        : { coefficients: real.flat() }),
    };
  });
  return { variables: Object.fromEntries(variables), ...(polynomials.length > 0 && { polynomials }) };
}

/** Columns for the CSV: each scalar, and the entries of small arrays. A name that is `taken` gets “variable” before it. */
export function resultColumns(
  problem: Problem,
  point: PointParts,
  taken: readonly string[],
): [string, number][] {
  return ownVariables(problem, point, MAX_COLUMNS).map(([name, value]) => [
    taken.includes(name) ? `variable ${name}` : name,
    value,
  ]);
}
