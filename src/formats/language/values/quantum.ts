import { InputError } from '../../../sdp/inputError';
import { CONSTANT, NOTHING, term, total, UNIT } from '../../model/polynomial';
import { HALF, power } from '../../model/real';
import { finite, quotient } from './arithmetic';
import { column, matrix, scalar, squareOf, type Value, wholeNumberOf } from './value';

/** How a row of a matrix on a product of systems parts into one system's index and the rest. */
function subsystem([value, part, dimensions]: Value[]): {
  size: number;
  stride: number;
  rows: Value['rows'];
} {
  const rows = squareOf(value, 'a matrix on several systems');
  const sizes = dimensions
    ? dimensions.rows.flat().map((entry) => wholeNumberOf(scalar(entry), 'a dimension', 1))
    : [Math.sqrt(rows.length), Math.sqrt(rows.length)];
  const which = wholeNumberOf(part, 'the number of a system', 1);
  const productOf = (list: number[]): number => list.reduce((result, size) => result * size, 1);
  if (!sizes.every(Number.isInteger) || productOf(sizes) !== rows.length || which > sizes.length)
    throw new InputError(
      `give the system and the dimensions, whose product is ${rows.length}, as in partial_trace(X, 2, [2 3]).`,
    );
  return { size: sizes[which - 1], stride: productOf(sizes.slice(which)), rows };
}

export function partialTrace(args: Value[]): Value {
  const { size, stride, rows } = subsystem(args);
  const at = (i: number, k: number): number => (Math.floor(i / stride) * size + k) * stride + (i % stride);
  return matrix(rows.length / size, rows.length / size, (i, j) =>
    total(Array.from({ length: size }, (_, k) => rows[at(i, k)][at(j, k)])),
  );
}

export function partialTranspose(args: Value[]): Value {
  const { size, stride, rows } = subsystem(args);
  const own = (i: number): number => (Math.floor(i / stride) % size) * stride;
  return matrix(rows.length, rows.length, (i, j) => rows[i - own(i) + own(j)][j - own(j) + own(i)]);
}

/** |01⟩ or |+⟩. */
export function qubits(label: string): Value {
  const half = term(CONSTANT, power(HALF, HALF));
  if (label === '+' || label === '-')
    return column([half, label === '+' ? half : quotient(half, finite(-1))]);
  if (!/^[01]{1,7}$/.test(label))
    throw new InputError('a ket holds a name, + or −, or the 0s and 1s of up to 7 qubits.');
  return matrix(2 ** label.length, 1, (i) => (i === parseInt(label, 2) ? UNIT : NOTHING));
}
