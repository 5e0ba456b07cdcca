import { symmetricEigen } from '../../../linalg/symmetricEigen';
import { InputError } from '../../../sdp/inputError';
import { checkMagnitude } from '../../../sdp/limits';
import { spend } from '../../model/budget';
import { realForm } from '../../model/cones';
import type { Rows } from '../../model/model';
import {
  coefficientOf,
  conjugate,
  constant,
  CONSTANT,
  divided,
  isConstant,
  isNumber,
  minus,
  NOTHING,
  type Polynomial,
  realPart,
  times,
  UNIT,
} from '../../model/polynomial';
import { power as realPower, type Real, toDouble } from '../../model/real';
import { isConstantValue, isScalar, matrix, product, scalar, squareOf, type Value } from './value';

// Division, powers, and what only constants can do.

const MAX_DEGREE = 300;

export function finite(value: Real): Polynomial {
  if (Number.isNaN(toDouble(value))) throw new InputError('this is not a real number.');
  checkMagnitude(toDouble(value));
  return constant(value);
}

export function quotient(dividend: Polynomial, divisor: Polynomial): Polynomial {
  if (!isConstant(divisor))
    throw new InputError(
      'a divisor must be a plain number, because the problem must be linear. Where y > 0, x^2/y is quad_over_lin(x, y).',
    );
  if (divisor.size === 0) throw new InputError('this divides by zero.');
  if (isNumber(divisor)) return divided(dividend, coefficientOf(divisor, CONSTANT));
  return quotient(times(dividend, conjugate(divisor)), squaredSize(divisor));
}

/** |entry|². */
export function squaredSize(entry: Polynomial): Polynomial {
  return realPart(times(entry, conjugate(entry)));
}

export function power(base: Value, exponent: Real): Value {
  const [[entry]] = base.rows;
  if (isScalar(base) && isNumber(entry))
    return scalar(finite(realPower(coefficientOf(entry, CONSTANT), exponent)));
  const count = toDouble(exponent);
  const order = squareOf(base, 'the base of a power').length;
  if (!Number.isInteger(count))
    throw new InputError('only a plain number can have a fractional power. For a root, write sqrt.');
  if (Math.abs(count) > MAX_DEGREE) throw new InputError(`this power is above the limit of ${MAX_DEGREE}.`);
  if (isScalar(base)) spend(20 * termsOfPower(entry, Math.abs(count)));
  const factor = count < 0 ? inverse(base) : base;
  let result = identity(order);
  for (let k = 0; k < Math.abs(count); k++) result = product(result, factor);
  return result;
}

function choose(n: number, k: number): number {
  let count = 1;
  for (let i = 1; i <= Math.min(k, n - k); i++) count *= (n + 1 - i) / i;
  return count;
}

/** At most so many terms: one for each choice of terms, and one for each monomial of that degree or less. */
function termsOfPower(polynomial: Polynomial, exponent: number): number {
  const monomials = [...polynomial.keys()];
  const symbols = new Set(monomials.join('').split('')).size;
  const degree = exponent * monomials.reduce((most, { length }) => Math.max(most, length), 0);
  if (degree > MAX_DEGREE)
    throw new InputError(`the degree of this power is above the limit of ${MAX_DEGREE}.`);
  return Math.min(choose(polynomial.size + exponent - 1, exponent), choose(symbols + degree, symbols));
}

export function identity(order: number): Value {
  return matrix(order, order, (i, j) => (i === j ? UNIT : NOTHING));
}

/** Gauss-Jordan on [A I]. The inverse is null if A is singular. */
function eliminate(rows: Rows): { determinant: Polynomial; inverse: Value | null } {
  const n = rows.length;
  spend(n ** 3);
  const unit = identity(n).rows;
  let work = rows.map((row, i) => [...row, ...unit[i]]);
  let determinant = UNIT;
  for (let k = 0; k < n; k++) {
    const sizes = work.map((row, i) => (i < k ? 0 : toDouble(coefficientOf(squaredSize(row[k]), CONSTANT))));
    const best = sizes.indexOf(Math.max(...sizes));
    if (!(sizes[best] > 0)) return { determinant: NOTHING, inverse: null };
    [work[k], work[best]] = [work[best], work[k]];
    determinant = times(determinant, best === k ? work[k][k] : minus(NOTHING, work[k][k]));
    const pivotRow = work[k].map((entry) => quotient(entry, work[k][k]));
    work = work.map((row, i) =>
      i === k ? pivotRow : row.map((entry, j) => minus(entry, times(row[k], pivotRow[j]))),
    );
  }
  return { determinant, inverse: { rows: work.map((row) => row.slice(n)) } };
}

export function inverse(value: Value): Value {
  if (!isConstantValue(value))
    throw new InputError(
      "the inverse of a variable is not linear. Use a Schur complement: x' inv(P) x <= t is [t x'; x P] >= 0, or matrix_frac(x, P).",
    );
  const result = eliminate(squareOf(value, 'a matrix to invert')).inverse;
  if (!result) throw new InputError('this matrix is singular, so it has no inverse.');
  return result;
}

export function determinant(value: Value): Polynomial {
  if (!isConstantValue(value))
    throw new InputError('a determinant is not concave, but its logarithm is: maximize log det instead.');
  return eliminate(squareOf(value, 'the argument of det')).determinant;
}

/** Of a constant Hermitian matrix, ascending. A complex one has each twice. */
export function eigenvaluesOf(rows: Rows): Float64Array {
  const real = realForm(rows);
  spend(real.length ** 3 / 4);
  const entries = Float64Array.from(real.flat(), (entry) => toDouble(coefficientOf(entry, CONSTANT)));
  return symmetricEigen(entries, real.length, false).values;
}
