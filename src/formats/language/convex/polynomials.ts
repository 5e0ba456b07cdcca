import { InputError, type Place } from '../../../sdp/inputError';
import { LIMITS } from '../../../sdp/limits';
import { entryName } from '../../../text/names';
import { spend } from '../../model/budget';
import {
  addProduct,
  derivative,
  isReal,
  mergeMonomials,
  minus,
  type Monomial,
  type Polynomial,
  term,
} from '../../model/polynomial';
import { ONE, type Real } from '../../model/real';
import type { Operation } from '../values/algebra';
import { column, mapEntries, scalar, scalarOf, sized, type Value, wholeNumberOf } from '../values/value';
import type { Lowering } from './lowering';
import type { Site } from './site';

/** Before any are ruled out. */
const MAX_MONOMIALS = 2000;

function degreeIn(monomial: Monomial, symbol: Monomial): number {
  return monomial.split(symbol).length - 1;
}

/** By degree. `most` bounds the power of each symbol. */
function monomialsUpTo(
  symbols: readonly Monomial[],
  degree: number,
  most: (symbol: Monomial) => number,
): Monomial[] {
  const all = [''];
  for (let at = 0; at < all.length && all[at].length < degree; at++) {
    const stem = all[at];
    spend(symbols.length);
    for (const symbol of symbols)
      if (symbol >= stem.slice(-1) && degreeIn(stem, symbol) < most(symbol)) all.push(stem + symbol);
    if (all.length > MAX_MONOMIALS)
      throw new InputError(`this polynomial needs more monomials than the limit of ${LIMITS.denseBlock}.`);
  }
  return all;
}

/**
 * The monomials that can occur in the squares. One whose square is neither in the polynomial nor a product of two
 * others would have a zero on the diagonal of the Gram matrix, and so leave it no interior (Löfberg, 2009).
 */
function basisFor(support: readonly Monomial[]): Monomial[] {
  const symbols = [...new Set(support.join('').split(''))].sort();
  const highest = (degree: (monomial: Monomial) => number): number =>
    support.reduce((most, monomial) => Math.max(most, degree(monomial)), 0) >> 1;
  const limits = new Map(
    symbols.map((symbol) => [symbol, highest((monomial) => degreeIn(monomial, symbol))]),
  );
  let basis = monomialsUpTo(
    symbols,
    highest(({ length }) => length),
    (symbol) => limits.get(symbol)!,
  );
  for (;;) {
    spend(basis.length ** 2);
    const reached = new Set(support);
    for (const [i, a] of basis.entries())
      for (let j = 0; j < i; j++) reached.add(mergeMonomials(basis[j], a));
    const kept = basis.filter((monomial) => reached.has(mergeMonomials(monomial, monomial)));
    if (kept.length === basis.length) return basis;
    basis = kept;
  }
}

/** “x^2 y”, or “1”. */
export function monomialText(lowering: Lowering, monomial: Monomial): string {
  const powers = [...new Set(monomial.split(''))].map((symbol) => {
    const degree = degreeIn(monomial, symbol);
    return lowering.nameOf(symbol) + (degree > 1 ? `^${degree}` : '');
  });
  return powers.join(' ') || '1';
}

/** polynomial = mᵀQm with Q ⪰ 0. */
export function requireSumOfSquares(
  lowering: Lowering,
  polynomial: Polynomial,
  name: string,
  place: Place,
): void {
  const { model } = lowering;
  if (!isReal(polynomial)) throw new InputError('a sum of squares must have real coefficients.', place);
  const basis = basisFor([...lowering.coefficientsOf(polynomial).keys()]);
  const square = new Map<Monomial, Real>();
  if (basis.length > 0) {
    const gram = model.newSymmetric(lowering.freshName('Q'), basis.length, true);
    gram.forEach((row, i) =>
      row.forEach((entry, j) => addProduct(square, entry, term(mergeMonomials(basis[i], basis[j])))),
    );
    // A lone coefficient that turns out positive is dropped, and is nothing to warn of.
    model.addCone(gram, basis.length > 1 ? place : undefined);
    model.outputs.push({
      name,
      rows: gram,
      monomials: basis.map((monomial) => monomialText(lowering, monomial)),
    });
  }
  lowering.zero(
    minus(polynomial, square),
    place,
    `No sum of squares has the terms of the polynomial on line ${place.line}.`,
  );
}

export function makeIndeterminate({ model, indeterminates }: Lowering, symbol: Monomial): void {
  const unknown = model.unknowns.get(symbol);
  if (unknown) indeterminates.set(symbol, unknown.name);
  model.unknowns.delete(symbol);
}

/**
 * Which symbols the polynomials are polynomials in: those that are squared. So are y in x^2 + xy and x2 in
 * x1^2 + x2, unless the problem has another use for them.
 */
export function findIndeterminates(
  lowering: Lowering,
  polynomials: readonly Polynomial[],
  usedElsewhere: ReadonlySet<string>,
): void {
  const monomials = polynomials.flatMap((polynomial) => [...polynomial.keys()]);
  for (const monomial of monomials)
    for (let at = 1; at < monomial.length; at++)
      if (monomial[at] === monomial[at - 1]) makeIndeterminate(lowering, monomial[at]);
  const stemOf = (name: string): string => name.replace(/\d+$/, '');
  const stems = new Set(Array.from(lowering.indeterminates.values(), stemOf));
  for (const symbol of new Set(monomials.join('').split(''))) {
    const name = lowering.model.unknowns.get(symbol)?.name;
    if (name && (/^[xyz]$/.test(name) || stems.has(stemOf(name))) && !usedElsewhere.has(name))
      makeIndeterminate(lowering, symbol);
  }
}

function symbolsOf(value: Value, lowering: Lowering): Monomial[] {
  return sized(value)
    .rows.flat()
    .map((entry) => {
      const [[symbol, coefficient] = ['', ONE]] = entry;
      if (
        entry.size !== 1 ||
        coefficient !== ONE ||
        !(lowering.model.unknowns.has(symbol) || lowering.indeterminates.has(symbol))
      )
        throw new InputError('this needs the variables of a polynomial, such as x or [x y].');
      makeIndeterminate(lowering, symbol);
      return symbol;
    });
}

/** polynomial([x y], 4) has every term up to degree 4; a third argument is the least degree. */
function unknownPolynomial([variables, degree, least]: Value[], { lowering }: Site): Value {
  const monomials = monomialsUpTo(
    symbolsOf(variables, lowering).sort(),
    wholeNumberOf(degree, 'a degree', 0),
    () => Infinity,
  );
  const lowest = least ? wholeNumberOf(least, 'a degree', 0) : 0;
  const stem = lowering.freshName('c');
  const sum = new Map<Monomial, Real>();
  for (const [k, monomial] of monomials.entries())
    if (monomial.length >= lowest)
      addProduct(sum, lowering.model.newUnknown(entryName(`${stem}_`, [k]), true), term(monomial));
  return scalar(sum);
}

/** By a vector of variables, the gradient. */
function differentiate([value, variables]: Value[], { lowering }: Site): Value {
  const symbols = symbolsOf(variables, lowering);
  if (symbols.length === 1) return mapEntries(value, (entry) => derivative(entry, symbols[0]));
  return column(symbols.map((symbol) => derivative(scalarOf(value, 'a polynomial'), symbol)));
}

export const POLYNOMIALS: Record<string, Operation<Site>> = {
  polynomial: [2, 3, unknownPolynomial],
  diff: [2, 2, differentiate],
};
