import { fromDecimal, ratio, type Rational, ZERO } from './rational';

interface Convergent {
  numerator: number;
  denominator: number;
}

/** The first convergent of the continued fraction of `value` > 0 that is within `error` of it. */
function convergent(value: number, error: number): Convergent {
  let [p, q, pBefore, qBefore] = [Math.floor(value), 1, 1, 0];
  for (let rest = value - p; Math.abs(p / q - value) > error && rest > 0 && q < 1e12;) {
    const term = Math.floor(1 / rest);
    rest = 1 / rest - term;
    [p, q, pBefore, qBefore] = [term * p + pBefore, term * q + qBefore, p, q];
  }
  return { numerator: p, denominator: q };
}

/** A power of ten or of two is as likely as a factor of this size: data comes in units such as 10⁻⁹. */
const COST_OF_A_POWER = 30;

/**
 * The simplest fraction within `error` of `value`, perhaps times a power of ten or of two. `luck` is about the
 * chance that a random number lies so near to one so simple.
 */
export function simpleFraction(value: number, error: number): { fraction: Rational; luck: number } {
  const size = Math.abs(value);
  if (size <= error) return { fraction: ZERO, luck: 0 };
  const [decade, octave] = [Math.log10(size), Math.log2(size)].map(Math.round);
  const units = [
    [10, 0],
    ...[-3, -2, -1, 0, 1, 2].map((shift) => [10, decade + shift]),
    ...[-4, 0, 4].map((shift) => [2, octave + shift]),
  ];
  const best = units
    .map(([base, power]) => {
      const { numerator, denominator } = convergent(size / base ** power, error / base ** power);
      const height = numerator * denominator * (power === 0 ? 1 : COST_OF_A_POWER);
      return { base, power, numerator, denominator, height };
    })
    .reduce((simplest, other) => (other.height < simplest.height ? other : simplest));
  const unit = best.base === 10 ? fromDecimal(`1e${best.power}`) : exactPowerOfTwo(best.power);
  return {
    fraction: ratio(BigInt(Math.sign(value) * best.numerator), BigInt(best.denominator)).mul(unit),
    luck: (best.height * error) / size,
  };
}

export function exactPowerOfTwo(power: number): Rational {
  return power < 0 ? ratio(1n, 1n << BigInt(-power)) : ratio(1n << BigInt(power));
}

/** `value` to the nearest multiple of the power of ten at or below `error`. */
export function onGrid(value: number, error: number): Rational {
  const power = Math.floor(Math.log10(error));
  return fromDecimal(`${BigInt(Math.round(value / 10 ** power))}e${power}`);
}
