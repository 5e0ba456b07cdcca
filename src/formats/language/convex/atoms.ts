import { InputError, type Place } from '../../../sdp/inputError';
import {
  boundMean,
  boundSquares,
  determinantFactors,
  realForm,
  type Square,
  traceOf,
} from '../../model/cones';
import { type Rows, rowsOf } from '../../model/model';
import {
  coefficientOf,
  constant,
  CONSTANT,
  divided,
  IMAGINARY,
  term,
  times,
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
  UNIT,
} from '../../model/polynomial';
import { add, fromDouble, HALF, ONE, power, type Real, toDouble, ZERO } from '../../model/real';
import type { Operation } from '../values/algebra';
import {
  determinant,
  eigenvaluesOf,
  finite,
  identity,
  inverse,
  quotient,
  squaredSize,
} from '../values/arithmetic';
import { assemble } from '../values/blocks';
import {
  adjoint,
  conform,
  isConstantValue,
  isVector,
  largest,
  mapEntries,
  matrix,
  numberOf,
  product,
  scalar,
  scalarOf,
  sized,
  sizeOf,
  squareOf,
  transposed,
  type Value,
} from '../values/value';
import type { Atom, Lowering } from './lowering';
import { completeSquares } from './squares';

// Each function is its value on constants, and otherwise an atom that knows the cones that bound it.

export interface Site {
  lowering: Lowering;
  place: Place;
}

function atom(
  { lowering, place }: Site,
  what: string,
  isConvex: boolean,
  enforce: Atom['enforce'],
  more: Partial<Atom> = {},
): Polynomial {
  return lowering.newAtom({ what, isConvex, place, enforce, ...more });
}

function valueOf(entry: Polynomial): Real {
  return coefficientOf(entry, CONSTANT);
}

/** The real and imaginary parts of the entries, with those that repeat, as in a symmetric matrix, taken together. */
function squaresOf(entries: readonly Polynomial[], { lowering, place }: Site): Square[] {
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

function euclidean(entries: readonly Polynomial[], site: Site): Polynomial {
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

function absolute(entry: Polynomial, site: Site): Polynomial {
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

function multipleOfIdentity(factor: Polynomial): Value {
  return { rows: [[factor]], fill: 'identity' };
}

/** [a b; bᴴ c]. */
function bordered(a: Value, b: Value, c: Value, place: Place): Rows {
  const zero = mapEntries(b, () => NOTHING);
  const cells = [
    [conform(a, product(zero, transposed(zero))), b],
    [adjoint(b), conform(c, product(transposed(zero), zero))],
  ];
  return assemble(cells.map((row) => row.map((value) => ({ value, place })))).rows;
}

function eigenvalue(value: Value, isMax: boolean, site: Site): Value {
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

function spectral(value: Value, site: Site): Polynomial {
  if (isVector(sized(value))) return euclidean(value.rows.flat(), site);
  if (isConstantValue(value)) return finite(singularValues(value).at(-1)!);
  return atom(site, 'a norm', true, (bound) =>
    site.lowering.semidefinite(
      bordered(multipleOfIdentity(bound), value, multipleOfIdentity(bound), site.place),
      site.place,
    ),
  );
}

/** A Hermitian helper, which is real if what it is to bound is. */
function helperMatrix(order: number, beside: Value[], { lowering }: Site): Value {
  const real = lowering.model.newSymmetric(lowering.freshName('W'), order, true);
  if (beside.every(({ rows }) => rows.flat().every(isReal))) return { rows: real };
  const upper = rowsOf(order, order, (i, j) =>
    i < j ? times(term(IMAGINARY), lowering.newHelper()) : NOTHING,
  );
  return matrix(order, order, (i, j) => total([real[i][j], minus(upper[i][j], upper[j][i])]));
}

/** ‖M‖_* is the least (tr U + tr V)/2 with [U M; Mᴴ V] ⪰ 0 (Fazel, Hindi and Boyd, 2001). */
function nuclear(value: Value, site: Site): Polynomial {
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
function sumNorm(value: Value, isOne: boolean, site: Site): Value {
  const lists = isVector(sized(value)) ? { rows: value.rows.flat().map((entry) => [entry]) } : value;
  const groups = (isOne ? transposed(lists) : lists).rows;
  const sums = groups.map((group) => total(group.map((entry) => absolute(entry, site))));
  return scalar(sums.length === 1 ? sums[0] : extreme(sums, true, site, { what: 'a norm' }));
}

/** The root of a sum of squares is a norm, and convex. Any other is concave. */
function root(entry: Polynomial, site: Site): Polynomial {
  const { lowering, place } = site;
  if (isNumber(entry)) return finite(power(valueOf(entry), HALF));
  const isQuadratic = [...entry.keys()].every((monomial) => monomial.length <= 2) && isReal(entry);
  const squares = isQuadratic ? completeSquares(entry) : null;
  if (squares) {
    const enforce = (bound: Polynomial): void =>
      boundSquares(
        lowering.model,
        squares.map((square) => ({ ...square, base: lowering.affine(square.base, place) })),
        bound,
        bound,
        place,
      );
    return atom(site, 'a norm', true, enforce, { square: () => entry });
  }
  return atom(site, 'a square root', false, (bound) => {
    const below = lowering.atLeast(bound, place);
    lowering.semidefinite(
      [
        [entry, below],
        [below, UNIT],
      ],
      place,
    );
  });
}

/** tr(Xᴴ P⁻¹ X), for P ≻ 0. */
function matrixFraction(X: Value, P: Value, what: string, site: Site): Value {
  if (isConstantValue(P)) return scalar(traceOf(product(product(adjoint(X), inverse(P)), X).rows));
  return scalar(
    atom(site, what, true, (bound) => {
      const order = X.rows[0].length;
      const W = order === 1 ? scalar(bound) : helperMatrix(order, [X, P], site);
      site.lowering.semidefinite(bordered(P, X, W, site.place), site.place);
      if (order > 1) site.lowering.nonnegative(minus(bound, traceOf(W.rows)), site.place);
    }),
  );
}

function quadraticOverLinear([value, divisor]: Value[], site: Site): Value {
  const { lowering, place } = site;
  const entries = sized(value).rows.flat();
  const below = scalarOf(divisor, 'the divisor');
  if (isNumber(below) && toDouble(valueOf(below)) > 0)
    return scalar(quotient(total(entries.map(squaredSize)), below));
  return scalar(
    atom(site, 'quad_over_lin', true, (bound) =>
      boundSquares(lowering.model, squaresOf(entries, site), bound, lowering.lowerBound(below, place), place),
    ),
  );
}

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

function logarithm(value: Value, what: string, site: Site): Polynomial {
  if (!isConstantValue(value))
    return atom(site, what, false, () => {}, { logarithmOf: () => determinantOf(value, site) });
  const number = toDouble(numberOf(scalar(determinant(value)), 'the argument of log'));
  return number === 1 ? constant(ZERO) : finite(number > 0 ? Math.log(number) : NaN);
}

function mean(value: Value, what: string, site: Site): Value {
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

function rootOfDeterminant([value, exponent]: Value[], site: Site): Value {
  const number = exponent && numberOf(exponent, 'an exponent');
  if (exponent && isConstantValue(value))
    return scalar(finite(power(numberOf(scalar(determinant(value)), 'a determinant'), number)));
  if (exponent && Math.abs(toDouble(number) * value.rows.length - 1) > 1e-15)
    throw new InputError(
      `of the powers of this determinant only 1/${value.rows.length} can be used. Or maximize log det.`,
    );
  return mean(value, 'the root of a determinant', site);
}

function diagonalOf(value: Value): Value {
  const entries = sized(value).rows.flat();
  return matrix(entries.length, entries.length, (i, j) => (i === j ? entries[i] : NOTHING));
}

export const ATOMS: Record<string, Operation<Site>> = {
  abs: [1, 1, ([value], site) => mapEntries(sized(value), (entry) => absolute(entry, site))],
  sqrt: [
    1,
    1,
    ([value], site) =>
      isVector(value)
        ? mapEntries(value, (entry) => root(entry, site))
        : scalar(scalarOf(value, 'the argument of sqrt')),
  ],
  max: [1, Infinity, (args, site) => extremeOf(args, true, site)],
  min: [1, Infinity, (args, site) => extremeOf(args, false, site)],
  norm: [1, 1, ([value], site) => scalar(spectral(value, site))],
  sigma_max: [1, 1, ([value], site) => scalar(spectral(value, site))],
  norm_fro: [1, 1, ([value], site) => scalar(euclidean(sized(value).rows.flat(), site))],
  norm_nuc: [1, 1, ([value], site) => scalar(nuclear(value, site))],
  norm_1: [1, 1, ([value], site) => sumNorm(value, true, site)],
  norm_inf: [1, 1, ([value], site) => sumNorm(value, false, site)],
  lambda_max: [1, 1, ([value], site) => eigenvalue(value, true, site)],
  lambda_min: [1, 1, ([value], site) => eigenvalue(value, false, site)],
  sum_squares: [1, 1, ([value]) => scalar(total(sized(value).rows.flat().map(squaredSize)))],
  quad_over_lin: [2, 2, quadraticOverLinear],
  matrix_frac: [2, 2, ([X, P], site) => matrixFraction(sized(X), sized(P), 'matrix_frac', site)],
  trace_inv: [
    1,
    1,
    ([P], site) =>
      matrixFraction(identity(squareOf(P, 'a matrix to invert').length), P, 'the trace of an inverse', site),
  ],
  geo_mean: [1, 1, ([value], site) => mean(diagonalOf(value), 'a geometric mean', site)],
  det_rootn: [1, 2, rootOfDeterminant],
  log_det: [1, 1, ([value], site) => scalar(logarithm(value, 'log det', site))],
  log: [
    1,
    1,
    ([value], site) =>
      isVector(value)
        ? mapEntries(value, (entry) => logarithm(scalar(entry), 'a logarithm', site))
        : scalar(scalarOf(value, 'the argument of log')),
  ],
};
