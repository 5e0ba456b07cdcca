import { boundSquares, type Square, traceOf } from '../../model/cones';
import { rowsOf } from '../../model/model';
import {
  imaginaryPart,
  isConstant,
  isNumber,
  isReal,
  minus,
  NOTHING,
  type Polynomial,
  realPart,
  scaled,
  total,
} from '../../model/polynomial';
import { add, HALF, ONE, power, toDouble } from '../../model/real';
import { eigenvaluesOf, finite, squaredSize } from '../values/arithmetic';
import {
  adjoint,
  conform,
  isConstantValue,
  isVector,
  largest,
  matrix,
  product,
  scalar,
  sized,
  sizeOf,
  squareOf,
  transposed,
  type Value,
} from '../values/value';
import type { Atom } from './lowering';
import { atom, bordered, helperMatrix, multipleOfIdentity, type Site, valueOf } from './site';

/** The real and imaginary parts of the entries, with those that repeat, as in a symmetric matrix, taken together. */
export function squaresOf(entries: readonly Polynomial[], { lowering, place }: Site): Square[] {
  const squares = new Map<string, Square>();
  for (const base of entries.flatMap((entry) => [
    realPart(lowering.affine(entry, place)),
    imaginaryPart(entry),
  ])) {
    const [key, opposite] = [base, minus(NOTHING, base)].map((signed) =>
      Array.from(signed, String).sort().join(),
    );
    const earlier = squares.get(key) ?? squares.get(opposite);
    if (earlier) earlier.weight = add(earlier.weight, ONE);
    else if (base.size > 0) squares.set(key, { weight: ONE, base });
  }
  return [...squares.values()];
}

export function euclidean(entries: readonly Polynomial[], site: Site): Polynomial {
  const square = (): Polynomial => total(entries.map(squaredSize));
  if (entries.every(isConstant)) return finite(power(valueOf(square()), HALF));
  const enforce = (bound: Polynomial): void =>
    boundSquares(site.lowering.model, squaresOf(entries, site), bound, bound, site.place);
  return atom(site, 'a norm', true, enforce, { square });
}

function extreme(
  entries: readonly Polynomial[],
  isMax: boolean,
  site: Site,
  more?: Partial<Atom>,
): Polynomial {
  const sign = isMax ? 1 : -1;
  if (entries.every(isNumber))
    return entries.reduce((best, entry) => (sign * toDouble(valueOf(minus(entry, best))) > 0 ? entry : best));
  const enforce = (bound: Polynomial): void => {
    for (const entry of entries)
      site.lowering.nonnegative(isMax ? minus(bound, entry) : minus(entry, bound), site.place);
  };
  return atom(site, isMax ? 'a maximum' : 'a minimum', isMax, enforce, more);
}

export function absolute(entry: Polynomial, site: Site): Polynomial {
  if (!isReal(entry)) return euclidean([entry], site);
  return extreme([entry, minus(NOTHING, entry)], true, site, {
    what: 'an absolute value',
    square: () => squaredSize(entry),
  });
}

/** Of one argument, over its entries; of several, entry by entry. */
export function extremeOf(args: Value[], isMax: boolean, site: Site): Value {
  if (args.length === 1) return scalar(extreme(sized(args[0]).rows.flat(), isMax, site));
  const model = sized(largest(args));
  const all = args.map((arg) => conform(arg, model, true).rows);
  return matrix(...sizeOf(model), (i, j) =>
    extreme(
      all.map((rows) => rows[i][j]),
      isMax,
      site,
    ),
  );
}

export function eigenvalue(value: Value, isMax: boolean, site: Site): Value {
  const { lowering, place } = site;
  const what = isMax ? 'the largest eigenvalue' : 'the smallest eigenvalue';
  const rows = squareOf(value, 'a matrix with eigenvalues');
  lowering.checkHermitian(rows, () => place);
  if (isConstantValue(value)) return scalar(finite(eigenvaluesOf(rows).at(isMax ? -1 : 0)!));
  const slack = (bound: Polynomial, i: number, j: number): Polynomial =>
    isMax ? minus(i === j ? bound : NOTHING, rows[i][j]) : minus(rows[i][j], i === j ? bound : NOTHING);
  return scalar(
    atom(site, what, isMax, (bound) =>
      lowering.semidefinite(
        rowsOf(rows.length, rows.length, (i, j) => slack(bound, i, j)),
        place,
      ),
    ),
  );
}

function singularValues(value: Value): number[] {
  const gram = product(adjoint(value), value).rows;
  const all = Array.from(eigenvaluesOf(gram), (square) => Math.sqrt(Math.max(square, 0)));
  return all.length > gram.length ? all.filter((_, i) => i % 2 === 1) : all;
}

export function spectral(value: Value, site: Site): Polynomial {
  if (isVector(sized(value))) return euclidean(value.rows.flat(), site);
  if (isConstantValue(value)) return finite(singularValues(value).at(-1)!);
  return atom(site, 'a norm', true, (bound) =>
    site.lowering.semidefinite(
      bordered(multipleOfIdentity(bound), value, multipleOfIdentity(bound), site.place),
      site.place,
    ),
  );
}

/** ‖M‖_* is the least (tr U + tr V)/2 with [U M; Mᴴ V] ⪰ 0 (Fazel, Hindi and Boyd, 2001). */
export function nuclear(value: Value, site: Site): Polynomial {
  if (isConstantValue(sized(value)))
    return finite(singularValues(value).reduce((sum, singular) => sum + singular));
  return atom(site, 'a norm', true, (bound) => {
    const [U, V] = sizeOf(value).map((order) => helperMatrix(order, [value], site));
    const rows = bordered(U, value, V, site.place);
    site.lowering.semidefinite(rows, site.place);
    site.lowering.nonnegative(minus(bound, scaled(traceOf(rows), HALF)), site.place);
  });
}

/** The 1-norm or ∞-norm: of a matrix, as in MATLAB, its largest column sum or row sum. */
export function sumNorm(value: Value, isOne: boolean, site: Site): Value {
  const lists = isVector(sized(value)) ? { rows: value.rows.flat().map((entry) => [entry]) } : value;
  const groups = (isOne ? transposed(lists) : lists).rows;
  const sums = groups.map((group) => total(group.map((entry) => absolute(entry, site))));
  return scalar(sums.length === 1 ? sums[0] : extreme(sums, true, site, { what: 'a norm' }));
}
