import Fraction from 'fraction.js';

export type Rational = Fraction;

export function ratio(numerator: bigint, denominator = 1n): Rational {
  return new Fraction(numerator, denominator);
}

export const ZERO = ratio(0n);
export const ONE = ratio(1n);

export function isZero({ n }: Rational): boolean {
  return n === 0n;
}

export function signOf({ s, n }: Rational): number {
  return n === 0n ? 0 : Number(s);
}

/** At most three too many. */
export function bitLength(value: bigint): number {
  return 4 * value.toString(16).length;
}

/** Text such as `-1.5e-3`, exactly. */
export function fromDecimal(text: string): Rational {
  const [mantissa, exponent = '0'] = text.toLowerCase().split('e');
  const [whole, decimals = ''] = mantissa.split('.');
  const power = Number(exponent) - decimals.length;
  const digits = BigInt(whole + decimals);
  return power < 0 ? ratio(digits, 10n ** BigInt(-power)) : ratio(digits * 10n ** BigInt(power));
}

/** The shortest decimal that rounds to `value`: 0.1 is one tenth. */
export function shortestDecimal(value: number): Rational {
  return Number.isSafeInteger(value) ? ratio(BigInt(value)) : fromDecimal(String(value));
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

/** The nearest double. The library's own conversion rounds three times, and overflows on long numbers. */
export function toNumber({ s, n, d }: Rational): number {
  return quotientOf(s * n, d);
}

/** The double nearest to the quotient, for a positive denominator. */
export function quotientOf(numerator: bigint, denominator: bigint): number {
  const size = numerator < 0n ? -numerator : numerator;
  if (size <= SAFE && denominator <= SAFE) return Number(numerator) / Number(denominator);
  const shift = 72 + bitLength(denominator) - bitLength(size);
  const [top, bottom] =
    shift > 0 ? [size << BigInt(shift), denominator] : [size, denominator << BigInt(-shift)];
  const quotient = top / bottom;
  // The lowest bit stands for the remainder, so that one rounding does for both.
  const rounded = Number(quotient * bottom === top ? quotient : quotient | 1n);
  return (numerator < 0n ? -rounded : rounded) * 2 ** -(shift >> 1) * 2 ** ((shift >> 1) - shift);
}
