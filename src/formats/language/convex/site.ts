import type { Place } from '../../../sdp/inputError';
import { type Rows, rowsOf } from '../../model/model';
import {
  coefficientOf,
  CONSTANT,
  IMAGINARY,
  isReal,
  minus,
  NOTHING,
  type Polynomial,
  term,
  times,
  total,
} from '../../model/polynomial';
import type { Real } from '../../model/real';
import { assemble } from '../values/blocks';
import { adjoint, conform, mapEntries, matrix, product, transposed, type Value } from '../values/value';
import type { Atom, Lowering } from './lowering';

export interface Site {
  lowering: Lowering;
  place: Place;
}

export function atom(
  { lowering, place }: Site,
  what: string,
  isConvex: boolean,
  enforce: Atom['enforce'],
  more: Partial<Atom> = {},
): Polynomial {
  return lowering.newAtom({ what, isConvex, place, enforce, ...more });
}

export function valueOf(entry: Polynomial): Real {
  return coefficientOf(entry, CONSTANT);
}

export function multipleOfIdentity(factor: Polynomial): Value {
  return { rows: [[factor]], fill: 'identity' };
}

/** [a b; bᴴ c]. */
export function bordered(a: Value, b: Value, c: Value, place: Place): Rows {
  const zero = mapEntries(b, () => NOTHING);
  const cells = [
    [conform(a, product(zero, transposed(zero))), b],
    [adjoint(b), conform(c, product(transposed(zero), zero))],
  ];
  return assemble(cells.map((row) => row.map((value) => ({ value, place })))).rows;
}

/** A Hermitian helper, which is real if what it is to bound is. */
export function helperMatrix(order: number, beside: Value[], { lowering }: Site): Value {
  const real = lowering.model.newSymmetric(lowering.freshName('W'), order, true);
  if (beside.every(({ rows }) => rows.flat().every(isReal))) return { rows: real };
  const upper = rowsOf(order, order, (i, j) =>
    i < j ? times(term(IMAGINARY), lowering.newHelper()) : NOTHING,
  );
  return matrix(order, order, (i, j) => total([real[i][j], minus(upper[i][j], upper[j][i])]));
}
