import { ONE, type Rational } from '../../exact/rational';
import { onGrid, simpleFraction } from '../../exact/simpleFraction';
import { exactVector } from '../../exact/vector';
import { placesOf, type Shape } from '../../linalg/shape';
import { addTo, scale, tabulate, type Vector } from '../../linalg/vector';
import type { Basis } from './face';

/** A basis in echelon form, in floating point and in the units of the search. */
export interface NumericBasis {
  rows: number[];
  vectors: Vector[];
}

/** Coarse first, since a simple fraction that passes the exact check is right however it was guessed. */
export const ROUNDINGS = [1e-2, 1e-3, 1e-4, 1e-6, 1e-8, 1e-10, 1e-12, 1e-14];
/** Numbers that are irrational have fractions near them too, but not ones this simple. */
const MAX_LUCK = 0.3;

/** The range of a projector, by Gauss-Jordan elimination. Earlier rows are preferred, as they name the axes. */
export function echelonOf(shape: Shape, projector: Vector): NumericBasis {
  const { indexOf } = placesOf(shape);
  const columns = shape.blocks.flatMap(({ firstRow, size, isDiagonal }) =>
    Array.from({ length: size }, (_, k) =>
      tabulate(shape.order, (row) => {
        const isInside = isDiagonal ? row === firstRow + k : row >= firstRow && row < firstRow + size;
        return isInside ? projector[indexOf(row, firstRow + k)] : 0;
      }),
    ),
  );
  const rank = Math.round(columns.reduce((trace, column, i) => trace + column[i], 0));
  const open = new Set(columns.keys());
  while (columns.length - open.size < rank) {
    const largest = Math.max(...Array.from(open, (i) => columns[i][i]));
    const pivot = [...open].find((i) => columns[i][i] >= largest / 4)!;
    open.delete(pivot);
    scale(columns[pivot], 1 / columns[pivot][pivot]);
    columns.forEach(
      (column, i) => i !== pivot && column[pivot] !== 0 && addTo(column, -column[pivot], columns[pivot]),
    );
  }
  const rows = [...columns.keys()].filter((i) => !open.has(i));
  return { rows, vectors: rows.map((row) => columns[row]) };
}

function convert(
  { rows, vectors }: NumericBasis,
  units: Vector,
  read: (value: number, unit: number) => Rational,
): Basis {
  return {
    rows,
    vectors: vectors.map((vector, k) =>
      exactVector(
        Array.from(vector, (value, i) => {
          const unit = units[rows[k]] / units[i];
          return [i, i === rows[k] ? ONE : read(value * unit, unit)];
        }),
      ),
    ),
  };
}

/** In simple fractions, in the problem's own units; null if some entry has none within `error`. */
export function simpleBasis(basis: NumericBasis, units: Vector, error: number): Basis | null {
  let luck = 0;
  const simple = convert(basis, units, (value, unit) => {
    const guess = simpleFraction(luck > MAX_LUCK ? 0 : value, error * unit);
    luck = Math.max(luck, guess.luck);
    return guess.fraction;
  });
  return luck > MAX_LUCK ? null : simple;
}

/** With all its digits, but for entries that are only noise. */
export function plainBasis(basis: NumericBasis, units: Vector, noise: number): Basis {
  return convert(basis, units, (value, unit) =>
    onGrid(Math.abs(value) > noise * unit ? value : 0, Number.EPSILON * unit),
  );
}
