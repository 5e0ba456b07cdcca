import { InputError, type Place } from '../../sdp/inputError';
import { checkBlockSizes, LIMITS } from '../../sdp/limits';
import type { Logarithm, Side } from '../../sdp/problem';
import { entryName } from '../../text/names';
import { formatCount } from '../../text/numbers';
import { spend } from './budget';
import { type Monomial, NOTHING, type Polynomial, term } from './polynomial';

/** Row by row. */
export type Rows = readonly (readonly Polynomial[])[];

export interface Unknown {
  name: string;
  /** Brought in to express a norm, a determinant or a sum of squares. Equalities fix these first. */
  isHelper: boolean;
}

/** A symmetric matrix that must be semidefinite; of order 1, a linear inequality. */
export interface Cone {
  rows: Rows;
  isStrict: boolean;
  place?: Place;
}

export interface Equality {
  /** What must be zero. */
  residual: Polynomial;
  place?: Place;
  /** What to say if it cannot be, in place of the usual sentence. */
  failure?: string;
}

/** Something whose value the result gives. Its entries may be complex. */
export interface Output {
  name: string;
  rows: Rows;
  /** As in `OwnVariable`. */
  monomials?: string[];
}

/** Symbols are single characters. */
const MAX_SYMBOLS = 60_000;

export function checkUnknownCount(count: number, place?: Place): void {
  if (count > MAX_SYMBOLS)
    throw new InputError(`there are more unknowns than the limit of ${formatCount(MAX_SYMBOLS)}.`, place);
}

/** What the typed language and the CBF and SeDuMi readers all make: a linear objective over cones and equalities. */
export class Model {
  /** +1 to maximise, −1 to minimise. */
  sense: 1 | -1 = -1;
  objective: Polynomial = NOTHING;
  logarithm?: Logarithm;
  /** The side to take while it fits the limits. Without one, the smaller. */
  preferredSide?: Side;
  readonly unknowns = new Map<Monomial, Unknown>();
  readonly cones: Cone[] = [];
  readonly equalities: Equality[] = [];
  readonly outputs: Output[] = [];
  readonly warnings = new Set<string>();
  private symbols = 0;
  private matrixOrder = 0;

  newSymbol(): Monomial {
    checkUnknownCount(++this.symbols);
    return String.fromCharCode(this.symbols);
  }

  newUnknown(name: string, isHelper = false): Polynomial {
    const symbol = this.newSymbol();
    this.unknowns.set(symbol, { name, isHelper });
    return term(symbol);
  }

  newSymmetric(name: string, order: number, isHelper = false): Rows {
    checkBlockSizes([order]);
    return symmetricRows(order, (i, j) => this.newUnknown(entryName(name, [i + 1, j + 1]), isHelper));
  }

  addCone(rows: Rows, place?: Place, isStrict = false): void {
    if (rows.length > 1) {
      checkBlockSizes([rows.length], place);
      if ((this.matrixOrder += rows.length) > LIMITS.order) checkBlockSizes([-this.matrixOrder], place);
    }
    this.cones.push({ rows, isStrict, place });
  }
}

export function rowsOf(
  rows: number,
  columns: number,
  entry: (i: number, j: number) => Polynomial,
): Polynomial[][] {
  spend(4 * rows * (columns + 1));
  return Array.from({ length: rows }, (_row, i) =>
    Array.from({ length: columns }, (_entry, j) => entry(i, j)),
  );
}

/** `entry` is asked for the upper triangle only, row by row. */
export function symmetricRows(order: number, entry: (i: number, j: number) => Polynomial): Rows {
  const upper = rowsOf(order, order, (i, j) => (i <= j ? entry(i, j) : NOTHING));
  return rowsOf(order, order, (i, j) => (i <= j ? upper[i][j] : upper[j][i]));
}
