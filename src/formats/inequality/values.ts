import { InputError, type Place } from '../../sdp/inputError';
import {
  addAffine,
  type Affine,
  coefficient,
  CONSTANT,
  divideAffine,
  isConstant,
  scaleAffine,
  ZERO,
} from './affine';

/** What an expression stands for. An `identity` is a multiple of I, whose size comes from what it meets. */
export type Value =
  { kind: 'scalar' | 'identity'; affine: Affine } | { kind: 'matrix'; rows: Affine[][]; places: Place[][] };

export function scalar(affine: Affine): Value {
  return { kind: 'scalar', affine };
}

function mapValue(value: Value, f: (entry: Affine) => Affine): Value {
  return value.kind === 'matrix'
    ? { ...value, rows: value.rows.map((row) => row.map(f)) }
    : { ...value, affine: f(value.affine) };
}

/** The number of coefficients held, as a measure of the work that an operation on the value takes. */
export function weight(value: Value): number {
  return value.kind === 'matrix'
    ? value.rows.flat().reduce((sum, entry) => sum + 1 + entry.size, 0)
    : 1 + value.affine.size;
}

/** left + factor · right. */
export function addValues(left: Value, factor: number, right: Value, place: Place): Value {
  if (left.kind !== 'matrix' && right.kind !== 'matrix') {
    const sum = addAffine(left.affine, factor, right.affine);
    if (left.kind === right.kind || right.affine.size === 0) return { kind: left.kind, affine: sum };
    if (left.affine.size === 0) return { kind: right.kind, affine: sum };
  }
  const matrix = [left, right].find((value) => value.kind === 'matrix');
  const order = matrix?.rows.length ?? 0;
  const [a, b] = [left, right].map((value) => asRows(value, order, place));
  if (!matrix || a.length !== b.length) {
    throw new InputError(
      `the matrices on the two sides are ${a.length} × ${a.length} and ${b.length} × ${b.length}.`,
      place,
    );
  }
  return { ...matrix, rows: a.map((row, i) => row.map((entry, j) => addAffine(entry, factor, b[i][j]))) };
}

function asRows(value: Value, order: number, place: Place): Affine[][] {
  if (value.kind === 'matrix') return value.rows;
  if (value.kind === 'scalar' && value.affine.size > 0 && order !== 1) {
    throw new InputError(
      'a matrix meets a number here. For a multiple of the identity, write it with I, as in 2I.',
      place,
    );
  }
  return Array.from({ length: order }, (_row, i) =>
    Array.from({ length: order }, (_entry, j) => (i === j ? value.affine : ZERO)),
  );
}

export function multiplyValues(left: Value, right: Value, place: Place): Value {
  const [factor, other] = left.kind === 'scalar' ? [left, right] : [right, left];
  if (factor.kind !== 'scalar')
    throw new InputError('matrices can be added and scaled, but not multiplied together.', place);
  return mapValue(other, (entry) => {
    const [number, rest] = isConstant(entry) ? [entry, factor.affine] : [factor.affine, entry];
    if (!isConstant(number))
      throw new InputError('this multiplies two variables, and the problem must be linear.', place);
    return scaleAffine(rest, coefficient(number, CONSTANT));
  });
}

export function divideValues(left: Value, right: Value, place: Place): Value {
  const divisor = numberOf(right, 'a divisor', place);
  if (divisor === 0) throw new InputError('this divides by zero.', place);
  return mapValue(left, (entry) => divideAffine(entry, divisor));
}

export function numberOf(value: Value, role: string, place: Place): number {
  if (value.kind === 'scalar' && isConstant(value.affine)) return coefficient(value.affine, CONSTANT);
  throw new InputError(`${role} must be a plain number, because the problem must be linear.`, place);
}
