import { InputError } from '../../../sdp/inputError';
import { spend } from '../../model/budget';
import { type Rows, rowsOf } from '../../model/model';
import {
  addInto,
  addProduct,
  coefficientOf,
  conjugate,
  CONSTANT,
  isConstant,
  isNumber,
  type Monomial,
  NOTHING,
  type Polynomial,
  times,
} from '../../model/polynomial';
import { MINUS_ONE, ONE, type Real, toDouble } from '../../model/real';

/** What an expression stands for. A scalar is 1 × 1. */
export interface Value {
  rows: Rows;
  /** A multiple of I, 𝟏, 𝟏ᵀ or 𝟏𝟏ᵀ, whose size comes from what it meets. `rows` holds the factor. */
  fill?: 'identity' | 'column' | 'row' | 'square';
}

export function scalar(entry: Polynomial): Value {
  return { rows: [[entry]] };
}

export function matrix(rows: number, columns: number, entry: (i: number, j: number) => Polynomial): Value {
  return { rows: rowsOf(rows, columns, entry) };
}

export function column(entries: readonly Polynomial[]): Value {
  return { rows: entries.map((entry) => [entry]) };
}

export function sizeOf({ rows }: Value): [rows: number, columns: number] {
  return [rows.length, rows[0].length];
}

export function isScalar({ rows, fill }: Value): boolean {
  return !fill && rows.length === 1 && rows[0].length === 1;
}

export function isVector(value: Value): boolean {
  return !value.fill && sizeOf(value).includes(1);
}

export function isZeroScalar(value: Value): boolean {
  return isScalar(value) && value.rows[0][0].size === 0;
}

export function isConstantValue({ rows }: Value): boolean {
  return rows.every((row) => row.every(isConstant));
}

export function describeSize(value: Value): string {
  if (value.fill)
    return { identity: 'I', square: 'a matrix of ones', row: 'a row of ones', column: 'a column of ones' }[
      value.fill
    ];
  return isScalar(value) ? 'a scalar' : sizeOf(value).join(' × ');
}

export function mapEntries(value: Value, change: (entry: Polynomial) => Polynomial): Value {
  return { ...value, rows: rowsOf(...sizeOf(value), (i, j) => change(value.rows[i][j])) };
}

/** A value that must have a size of its own. */
export function sized(value: Value): Value {
  if (!value.fill) return value;
  throw new InputError(
    `the size of ${value.fill === 'identity' ? 'I cannot be told here. Write eye(n)' : '1 cannot be told here. Write ones(n, 1)'}.`,
  );
}

export function scalarOf(value: Value, role: string, advice = ''): Polynomial {
  if (isScalar(value)) return value.rows[0][0];
  throw new InputError(`${role} must be a scalar, but this is ${describeSize(value)}.${advice}`);
}

export function squareOf(value: Value, role: string): Rows {
  const { rows } = sized(value);
  if (rows.length === rows[0].length) return rows;
  throw new InputError(`${role} must be square, but this is ${describeSize(value)}.`);
}

export function numberOf(value: Value, role: string): Real {
  if (isScalar(value) && isNumber(value.rows[0][0])) return coefficientOf(value.rows[0][0], CONSTANT);
  throw new InputError(`${role} must be a plain number, because the problem must be linear.`);
}

export function wholeNumberOf(value: Value, role: string, least = -Infinity): number {
  const entry = scalarOf(value, role);
  const number = isNumber(entry) ? toDouble(coefficientOf(entry, CONSTANT)) : NaN;
  if (Number.isSafeInteger(number) && number >= least) return number;
  throw new InputError(`${role} must be a whole number${least > -Infinity ? `, ${least} or more` : ''}.`);
}

/** A scalar or a fill, spread over this size. */
export function spread({ rows: [[entry]], fill }: Value, rows: number, columns: number): Value {
  return matrix(rows, columns, (i, j) => (fill !== 'identity' || i === j ? entry : NOTHING));
}

/** `value` at the size of `model`, to be added to it or compared with it. A number meets each entry of a vector. */
export function conform(value: Value, model: Value, isEntrywise = false): Value {
  const [rows, columns] = sizeOf(model);
  if (value.fill === model.fill && sizeOf(value).join() === `${rows},${columns}`) return value;
  if (isScalar(value) && !isZeroScalar(value) && !isVector(model) && !isEntrywise)
    throw new InputError(
      'a matrix meets a number here. For a multiple of the identity, write it with I, as in 2I; for each entry, use ones(n, n).',
    );
  const fits = value.fill
    ? !model.fill &&
      (value.fill === 'identity' ? rows === columns : value.fill === 'square' || isVector(model))
    : isScalar(value);
  if (fits) return { ...spread(value, rows, columns), fill: model.fill };
  // A list is the same list across or down.
  if (isVector(value) && isVector(model) && value.rows.length === columns && value.rows[0].length === rows)
    return transposed(value);
  throw new InputError(
    `the two sides are ${describeSize(model)} and ${describeSize(value)}, which do not match.`,
  );
}

/** The one whose size the others must take. */
export function largest(values: readonly Value[]): Value {
  const isFill = (value: Value): boolean => value.fill !== undefined;
  return (
    values.find((value) => !isFill(value) && !isScalar(value)) ??
    values.find((value) => value.fill === 'identity') ??
    values.find(isFill) ??
    values[0]
  );
}

/** Σ signs · values, which are of one size. */
export function sumOf(values: readonly Value[], isNegative: (k: number) => boolean = () => false): Value {
  const rows = rowsOf(...sizeOf(values[0]), (i, j) => {
    const sum = new Map<Monomial, Real>();
    values.forEach((value, k) => addInto(sum, isNegative(k) ? MINUS_ONE : ONE, value.rows[i][j]));
    return sum;
  });
  return { rows, fill: values[0].fill };
}

export function transposed(value: Value): Value {
  const [rows, columns] = sizeOf(value);
  const fill = value.fill === 'column' ? 'row' : value.fill === 'row' ? 'column' : value.fill;
  return { ...matrix(columns, rows, (i, j) => value.rows[j][i]), fill };
}

export function adjoint(value: Value): Value {
  return mapEntries(transposed(value), conjugate);
}

export function product(left: Value, right: Value): Value {
  const isFactor = (value: Value): boolean => isScalar(value) || value.fill === 'identity';
  if (isFactor(left) && !isScalar(right)) return mapEntries(right, (entry) => times(left.rows[0][0], entry));
  if (isFactor(right)) return mapEntries(left, (entry) => times(entry, right.rows[0][0]));
  if (left.fill === 'column' && right.fill === 'row')
    return { rows: [[times(left.rows[0][0], right.rows[0][0])]], fill: 'square' };
  const n = left.fill ? sized(right).rows.length : left.rows[0].length;
  const a = left.fill ? spread(left, left.fill === 'square' ? n : 1, n) : left;
  const b = right.fill ? spread(right, n, right.fill === 'square' ? n : 1) : right;
  if (a.rows[0].length !== b.rows.length) {
    const advice = isVector(a) && isVector(b) ? " For an inner product write a'b or <a, b>." : '';
    throw new InputError(
      `this multiplies ${describeSize(a)} by ${describeSize(b)}, which do not fit.${advice}`,
    );
  }
  spend((a.rows.length * n * b.rows[0].length) / 8);
  return matrix(a.rows.length, b.rows[0].length, (i, j) => {
    const sum = new Map<Monomial, Real>();
    for (let k = 0; k < n; k++) if (a.rows[i][k].size > 0) addProduct(sum, a.rows[i][k], b.rows[k][j]);
    return sum;
  });
}

export function entrywise(
  left: Value,
  right: Value,
  combine: (a: Polynomial, b: Polynomial) => Polynomial,
): Value {
  const model = sized(largest([left, right]));
  const [a, b] = [left, right].map((value) => conform(value, model, true).rows);
  return matrix(...sizeOf(model), (i, j) => combine(a[i][j], b[i][j]));
}
