import { InputError } from '../../../sdp/inputError';
import { spend } from '../../model/budget';
import { traceOf } from '../../model/cones';
import {
  coefficientOf,
  conjugate,
  CONSTANT,
  IMAGINARY,
  imaginaryPart,
  isConstant,
  NOTHING,
  type Polynomial,
  realPart,
  term,
  times,
  total,
  UNIT,
} from '../../model/polynomial';
import { isZero, ONE, toDouble } from '../../model/real';
import { determinant, finite, identity, inverse } from './arithmetic';
import { assemble } from './blocks';
import { partialTrace, partialTranspose } from './quantum';
import {
  adjoint,
  column,
  entrywise,
  isScalar,
  isVector,
  mapEntries,
  matrix,
  numberOf,
  product,
  scalar,
  scalarOf,
  sized,
  sizeOf,
  squareOf,
  sumOf,
  transposed,
  type Value,
  wholeNumberOf,
} from './value';

/** A function: the fewest and most arguments that it takes, and its value. */
export type Operation<Context = unknown> = [
  fewest: number,
  most: number,
  apply: (args: Value[], context: Context) => Value,
];

function sizesOf(args: Value[]): [number, number] {
  const [rows, columns = rows] = args.map((arg) => wholeNumberOf(arg, 'a size', 1));
  return [rows, columns];
}

function blockDiagonal(blocks: Value[]): Value {
  spend(blocks.length ** 2);
  const place = { line: 1 };
  return assemble(
    blocks.map((block, i) =>
      blocks.map((other, j) => ({
        place,
        value: i === j ? sized(block) : matrix(block.rows.length, other.rows[0].length, () => NOTHING),
      })),
    ),
  );
}

function diagonal([value, ...others]: Value[]): Value {
  if (others.length > 0) return blockDiagonal([value, ...others]);
  if (value.fill === 'column') return { ...value, fill: 'identity' };
  if (!isVector(value)) return column(squareOf(value, 'the argument of diag').map((row, i) => row[i]));
  const entries = value.rows.flat();
  return matrix(entries.length, entries.length, (i, j) => (i === j ? entries[i] : NOTHING));
}

/** From its first row. */
function toeplitz([value]: Value[]): Value {
  const entries = sized(value).rows.flat();
  return matrix(entries.length, entries.length, (i, j) =>
    i <= j ? entries[j - i] : conjugate(entries[i - j]),
  );
}

/** Of all entries, or as in MATLAB down the columns (1) or along the rows (2). */
function sum([value, direction]: Value[]): Value {
  const { rows } = sized(value);
  if (!direction) return scalar(total(rows.flat()));
  return wholeNumberOf(direction, 'the direction of a sum', 1) === 1
    ? transposed(column(transposed(value).rows.map(total)))
    : column(rows.map(total));
}

function innerProduct([left, right]: Value[]): Value {
  if (isScalar(left) !== isScalar(right))
    throw new InputError(
      'an inner product needs two vectors or matrices of one size, but one of these is a scalar.',
    );
  return scalar(total(entrywise(left, right, (a, b) => times(conjugate(a), b)).rows.flat()));
}

function kronecker(args: Value[]): Value {
  return args.map(sized).reduce((left, right) => {
    const [rows, columns] = sizeOf(right);
    return matrix(left.rows.length * rows, left.rows[0].length * columns, (i, j) =>
      times(left.rows[Math.floor(i / rows)][Math.floor(j / columns)], right.rows[i % rows][j % columns]),
    );
  });
}

function elementary(name: string, apply: (value: number) => number): Operation {
  // cos(π/2) is 0, not the rounding of π.
  const tidy = (value: number): Polynomial =>
    Math.abs(value) < 4 * Number.EPSILON ? NOTHING : finite(value);
  return [1, 1, ([value]) => scalar(tidy(apply(toDouble(numberOf(value, `the argument of ${name}`)))))];
}

function exponential([value]: Value[]): Value {
  const entry = scalarOf(value, 'the argument of exp');
  if (!isConstant(entry))
    throw new InputError('the exponential of a variable cannot be put in a semidefinite program.');
  const [size, angle] = [CONSTANT, IMAGINARY].map((part) => coefficientOf(entry, part));
  const turn = total([finite(Math.cos(toDouble(angle))), term(IMAGINARY, Math.sin(toDouble(angle)))]);
  return scalar(times(finite(isZero(size) ? ONE : Math.exp(toDouble(size))), isZero(angle) ? UNIT : turn));
}

/** The functions that are linear in their arguments, or take only constants. */
export const ALGEBRA: Record<string, Operation> = {
  "'": [1, 1, ([value]) => adjoint(value)],
  '^T': [1, 1, ([value]) => transposed(value)],
  transpose: [1, 1, ([value]) => transposed(value)],
  he: [1, 1, ([value]) => sumOf([{ rows: squareOf(value, 'the argument of He') }, adjoint(value)])],
  conj: [1, 1, ([value]) => mapEntries(value, conjugate)],
  real: [1, 1, ([value]) => mapEntries(value, realPart)],
  imag: [1, 1, ([value]) => mapEntries(value, imaginaryPart)],
  tr: [1, 1, ([value]) => scalar(traceOf(squareOf(value, 'the argument of a trace')))],
  diag: [1, Infinity, diagonal],
  blkdiag: [1, Infinity, blockDiagonal],
  sum: [1, 2, sum],
  dot: [2, 2, innerProduct],
  '•': [2, 2, innerProduct],
  kron: [2, Infinity, kronecker],
  '⊗': [2, 2, kronecker],
  toeplitz: [1, 1, toeplitz],
  vec: [1, 1, ([value]) => column(transposed(sized(value)).rows.flat())],
  quad_form: [2, 2, ([x, P]) => product(product(adjoint(x), P), x)],
  partial_trace: [2, 3, partialTrace],
  partial_transpose: [2, 3, partialTranspose],
  ones: [1, 2, (args) => matrix(...sizesOf(args), () => UNIT)],
  zeros: [1, 2, (args) => matrix(...sizesOf(args), () => NOTHING)],
  eye: [1, 1, (args) => identity(sizesOf(args)[0])],
  inv: [1, 1, ([value]) => inverse(value)],
  det: [1, 1, ([value]) => scalar(determinant(value))],
  sin: elementary('sin', Math.sin),
  cos: elementary('cos', Math.cos),
  exp: [1, 1, exponential],
  rank: [
    1,
    1,
    () => {
      throw new InputError(
        'rank is not convex. Leave this out for the semidefinite relaxation, or minimise a trace.',
      );
    },
  ],
};
