import { InputError } from '../../../sdp/inputError';
import { pairOf } from '../names/spelling';
import { describeSize, isVector, matrix, sized, sizeOf, type Value } from './value';

/** Positions counted from 1; null is all of them. */
export type Selection = readonly number[] | null;

export function select(name: string, array: Value, selections: readonly Selection[]): Value {
  const size = sizeOf(sized(array));
  if (selections.length > 2 || (selections.length === 1 && !isVector(array)))
    throw new InputError(
      `${name} is ${describeSize(array)}, so an entry of it has two indices, as in ${name}[1, 2].`,
    );
  const pair =
    selections.length === 2 ? selections : size[0] === 1 ? [null, selections[0]] : [selections[0], null];
  const [rows, columns] = pair.map((selection, axis) => {
    const outside = selection?.find((position) => position < 1 || position > size[axis]);
    if (outside === undefined && selection?.length !== 0)
      return selection ?? Array.from({ length: size[axis] }, (_, i) => i + 1);
    const cause =
      outside === undefined
        ? 'this range is empty'
        : `${name} is ${describeSize(array)}, so it has no index ${outside}`;
    throw new InputError(`${cause}.${outside === 0 ? ' Entries are counted from 1.' : ''}`);
  });
  return matrix(rows.length, columns.length, (i, j) => array.rows[rows[i] - 1][columns[j] - 1]);
}

/** The entry that the digits of a name such as X12 pick. Null where they pick none, as in X1 beside a matrix X. */
export function numberedEntry(name: string, array: Value, digits: string): Value | null {
  const [rows, columns] = sizeOf(array);
  if (rows * columns === 1 || (digits.length === 1 && !isVector(array))) return null;
  const indices = isVector(array) && !digits.includes('_') ? [Number(digits)] : pairOf(digits);
  if (!indices)
    throw new InputError(
      `these digits can be parted in more than one way. Write the entry as ${name}[i, j].`,
    );
  return select(
    name,
    array,
    indices.map((index) => [index]),
  );
}
