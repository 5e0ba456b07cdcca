import * as exact from '../../exact/rational';
import { spend } from './budget';

/** A fraction is exact. A double stands for an irrational, or for a fraction that grew too long. */
export type Real = exact.Rational | number;

export const ZERO: Real = exact.ZERO;
export const ONE: Real = exact.ONE;
export const MINUS_ONE: Real = exact.ratio(-1n);
export const HALF: Real = exact.ratio(1n, 2n);

/** Numerators and denominators stay below this: 77 digits. */
const LONGEST = 1n << 256n;
const WORD = 1n << 32n;

function bounded(value: exact.Rational): Real {
  spend(value.n < WORD && value.d < WORD ? 1 : 30);
  return value.n < LONGEST && value.d < LONGEST ? value : exact.toNumber(value);
}

export function toDouble(value: Real): number {
  return typeof value === 'number' ? value : exact.toNumber(value);
}

export function isZero(value: Real): boolean {
  return typeof value === 'number' ? value === 0 : exact.isZero(value);
}

export function signOf(value: Real): number {
  return typeof value === 'number' ? Math.sign(value) : exact.signOf(value);
}

/** A double that needs all its digits was rounded by whoever wrote it, and is not taken for exact. */
export function fromDouble(value: number): Real {
  const isShort = Number.isSafeInteger(value) || Number(value.toPrecision(15)) === value;
  return isShort && Number.isFinite(value) ? bounded(exact.shortestDecimal(value)) : value;
}

export function fromLiteral(text: string): Real {
  const value = Number(text);
  const digits = text.replace(/e.*|\./gi, '').replace(/^0+|0+$/g, '').length;
  const isLong = digits > 17 && text.length < 80 && Math.abs(Math.log10(value)) < 80;
  return isLong ? bounded(exact.fromDecimal(text)) : fromDouble(value);
}

export function negate(value: Real): Real {
  return typeof value === 'number' ? -value : value.neg();
}

/** Doubles that cancel down to their rounding, as in √2·√2 − 2, give exactly zero. */
export function add(a: Real, b: Real): Real {
  if (typeof a !== 'number' && typeof b !== 'number') return bounded(a.add(b));
  const sum = toDouble(a) + toDouble(b);
  return Number.isFinite(sum) && Math.abs(sum) <= 8 * Number.EPSILON * Math.abs(toDouble(b)) ? ZERO : sum;
}

export function multiply(a: Real, b: Real): Real {
  if (a === ONE || b === ONE) return a === ONE ? b : a;
  return typeof a !== 'number' && typeof b !== 'number' ? bounded(a.mul(b)) : toDouble(a) * toDouble(b);
}

export function divide(a: Real, b: Real): Real {
  return typeof a !== 'number' && typeof b !== 'number' ? bounded(a.div(b)) : toDouble(a) / toDouble(b);
}

/** Exact where the result is a short fraction, as 2⁻³ and √(9/4) are. NaN where it is not real. */
export function power(base: Real, exponent: Real): Real {
  const rounded = toDouble(base) ** toDouble(exponent);
  if (typeof base === 'number' || typeof exponent === 'number' || !Number.isFinite(rounded)) return rounded;
  if (exponent.n > 256n || exponent.d > 16n) return rounded;
  const [n, d] = [base.n, base.d].map((part) =>
    exponent.d === 1n ? part : BigInt(Math.round(Number(part) ** (1 / Number(exponent.d)))),
  );
  if (n ** exponent.d !== base.n || d ** exponent.d !== base.d) return rounded;
  if (exact.bitLength(n * d) * Number(exponent.n) > 2048) return rounded;
  const [top, bottom] = [(base.s * n) ** exponent.n, d ** exponent.n];
  return bounded(exponent.s < 0n ? exact.ratio(bottom, top) : exact.ratio(top, bottom));
}

/** "p/q" for the size of a fraction that its double's shortest decimal does not equal; otherwise null. */
export function lostFraction(value: Real): string | null {
  if (typeof value === 'number' || exact.shortestDecimal(exact.toNumber(value)).equals(value)) return null;
  return `${value.n}/${value.d}`;
}
