import { InputError } from '../../../sdp/inputError';
import { boundMean, determinantFactors, realForm } from '../../model/cones';
import { constant, divided, NOTHING, type Polynomial, UNIT } from '../../model/polynomial';
import { fromDouble, HALF, ONE, power, type Real, toDouble, ZERO } from '../../model/real';
import { determinant, finite } from '../values/arithmetic';
import {
  isConstantValue,
  mapEntries,
  matrix,
  numberOf,
  scalar,
  sized,
  squareOf,
  type Value,
} from '../values/value';
import { atom, type Site, valueOf } from './site';

/** Values whose product is det(value) to the power 1/weight. A complex matrix counts twice in its real form. */
function determinantOf(value: Value, { lowering, place }: Site): { factors: Polynomial[]; weight: Real } {
  const rows = squareOf(value, 'the argument of det');
  lowering.checkHermitian(rows, () => place);
  if (rows.every((row, i) => row.every((entry, j) => i === j || entry.size === 0)))
    return { factors: rows.map((row, i) => lowering.lowerBound(row[i], place)), weight: ONE };
  const real = realForm(mapEntries(value, (entry) => lowering.affine(entry, place, true)).rows);
  return {
    factors: determinantFactors(lowering.model, real, lowering.freshName('L'), place),
    weight: real.length === rows.length ? ONE : HALF,
  };
}

export function logarithm(value: Value, what: string, site: Site): Polynomial {
  if (!isConstantValue(value))
    return atom(site, what, false, () => {}, { logarithmOf: () => determinantOf(value, site) });
  const number = toDouble(numberOf(scalar(determinant(value)), 'the argument of log'));
  return number === 1 ? constant(ZERO) : finite(number > 0 ? Math.log(number) : NaN);
}

export function mean(value: Value, what: string, site: Site): Value {
  const { lowering, place } = site;
  const order = squareOf(value, 'the argument of det').length;
  if (isConstantValue(value))
    return scalar(
      finite(
        power(
          numberOf(scalar(determinant(value)), 'a determinant'),
          valueOf(divided(UNIT, fromDouble(order))),
        ),
      ),
    );
  return scalar(
    atom(site, what, false, (bound) =>
      boundMean(lowering.model, determinantOf(value, site).factors, lowering.atLeast(bound, place), place),
    ),
  );
}

export function rootOfDeterminant([value, exponent]: Value[], site: Site): Value {
  const number = exponent && numberOf(exponent, 'an exponent');
  if (exponent && isConstantValue(value))
    return scalar(finite(power(numberOf(scalar(determinant(value)), 'a determinant'), number)));
  if (exponent && Math.abs(toDouble(number) * value.rows.length - 1) > 1e-15)
    throw new InputError(
      `of the powers of this determinant only 1/${value.rows.length} can be used. Or maximize log det.`,
    );
  return mean(value, 'the root of a determinant', site);
}

export function diagonalOf(value: Value): Value {
  const entries = sized(value).rows.flat();
  return matrix(entries.length, entries.length, (i, j) => (i === j ? entries[i] : NOTHING));
}
