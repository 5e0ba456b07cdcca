import { InputError, type Place } from '../../../sdp/inputError';
import { writeAffine } from '../../linearText';
import { boundSquares, realForm } from '../../model/cones';
import { Model, type Rows, rowsOf } from '../../model/model';
import {
  coefficientOf,
  conjugate,
  CONSTANT,
  divided,
  IMAGINARY,
  imaginaryPart,
  isConstant,
  isNumber,
  isReal,
  minus,
  type Monomial,
  plus,
  type Polynomial,
  realPart,
  scaled,
  selected,
  term,
  UNIT,
} from '../../model/polynomial';
import { MINUS_ONE, negate, type Real, signOf, toDouble } from '../../model/real';
import { completeSquares } from './squares';

/** A convex or concave function of the variables. It stands in polynomials as one symbol. */
export interface Atom {
  /** For messages: “a norm”. */
  what: string;
  isConvex: boolean;
  place: Place;
  /** Adds the cones that say bound ≥ f if f is convex, and bound ≤ f if it is concave. */
  enforce(bound: Polynomial): void;
  /** f², where that is a polynomial. */
  square?: () => Polynomial;
  /** For a logarithm: values whose product is its argument, to the power `weight`. */
  logarithmOf?: () => { factors: Polynomial[]; weight: Real };
}

/** Turns inequalities between polynomials and atoms into the cones of a model, or refuses them as not convex. */
export class Lowering {
  readonly model = new Model();
  readonly atoms = new Map<Monomial, Atom>();
  /** The symbols that polynomials are polynomials in, with their names. */
  readonly indeterminates = new Map<Monomial, string>();
  /** Where each product of variables was last formed. */
  readonly products = new Map<Monomial, Place>();
  /** Helpers that bound an atom and are free to equal it. */
  private readonly bounds = new Set<Polynomial>();
  private readonly names: Set<string>;

  constructor(takenNames: Iterable<string>) {
    this.names = new Set(takenNames);
  }

  /** `stem` if the author has not used it, or else `stem` with a letter after it. */
  freshName(stem: string): string {
    let name = stem;
    for (let count = 0; this.names.has(name) || this.names.has(`${name}11`); count++)
      name = `${stem}_${String.fromCharCode(97 + (count % 26))}${count < 26 ? '' : count}`;
    this.names.add(name);
    return name;
  }

  newHelper(): Polynomial {
    return this.model.newUnknown(this.freshName('t'), true);
  }

  newAtom(atom: Atom): Polynomial {
    const symbol = this.model.newSymbol();
    this.atoms.set(symbol, atom);
    return term(symbol);
  }

  /** Something ≥ `bound` that can be nonnegative, for a concave function that never is negative. */
  atLeast(bound: Polynomial, place: Place): Polynomial {
    if (this.bounds.has(bound) || (isNumber(bound) && signOf(coefficientOf(bound, CONSTANT)) >= 0))
      return bound;
    const helper = this.newHelper();
    this.nonnegative(minus(helper, bound), place);
    return helper;
  }

  nonnegative(slack: Polynomial, place: Place, isStrict = false): void {
    const { linear, curved } = this.concaveParts(slack, place);
    // ‖x‖ ≤ 1 needs no helper, and so keeps its dimension.
    if (curved.length === 1 && !isStrict) curved[0].atom.enforce(divided(linear, negate(curved[0].factor)));
    else this.model.addCone([[this.lowerBound(slack, place)]], place, isStrict);
  }

  /** A linear function that is at most the concave `polynomial`, and can equal it. */
  lowerBound(polynomial: Polynomial, place: Place): Polynomial {
    const { linear, curved } = this.concaveParts(polynomial, place);
    return curved.reduce((sum, { factor, atom }) => {
      const helper = this.newHelper();
      this.bounds.add(helper);
      atom.enforce(helper);
      return plus(sum, factor, helper);
    }, linear);
  }

  /** `placeOf` finds the entry that breaks the symmetry, where it was typed as one. */
  semidefinite(
    rows: Rows,
    place: Place,
    isStrict = false,
    placeOf = (_i: number, _j: number): Place => place,
  ): void {
    if (rows.length === 1) return this.nonnegative(rows[0][0], place, isStrict);
    rows.forEach((row, i) => row.forEach((entry, j) => i === j || this.affine(entry, place, true)));
    this.checkHermitian(rows, placeOf);
    const linear = rowsOf(rows.length, rows.length, (i, j) =>
      i === j ? this.lowerBound(rows[i][i], place) : rows[i][j],
    );
    this.model.addCone(realForm(linear), place, isStrict);
  }

  checkHermitian(rows: Rows, placeOf: (i: number, j: number) => Place): void {
    for (const [i, row] of rows.entries()) {
      const j = row.findIndex((entry, k) => k <= i && minus(entry, conjugate(rows[k][i])).size > 0);
      if (j < 0) continue;
      const kind = rows.flat().every(isReal) ? 'symmetric' : 'Hermitian';
      const mirror =
        i === j ? ', which is not real' : ` but (${j + 1}, ${i + 1}) is ${this.describe(rows[j][i])}`;
      throw new InputError(
        `the matrix is not ${kind}: entry (${i + 1}, ${j + 1}) is ${this.describe(row[j])}${mirror}.`,
        placeOf(i, j),
      );
    }
  }

  /** An identity between polynomials holds coefficient by coefficient. */
  zero(residual: Polynomial, place: Place, failure?: string): void {
    if (isConstant(residual) && residual.size > 0 && !failure)
      throw new InputError('this equality can never hold: it has no variable in it.', place);
    for (const coefficient of this.coefficientsOf(residual).values()) {
      this.affine(coefficient, place);
      for (const part of [realPart(coefficient), imaginaryPart(coefficient)])
        if (part.size > 0) this.model.equalities.push({ residual: part, place, failure });
    }
  }

  /** By monomial in the indeterminates. */
  coefficientsOf(polynomial: Polynomial): Map<Monomial, Polynomial> {
    if (this.indeterminates.size === 0) return new Map([[CONSTANT, polynomial]]);
    const coefficients = new Map<Monomial, Map<Monomial, Real>>();
    for (const [monomial, value] of polynomial) {
      const [own, rest] = [true, false].map((wanted) =>
        monomial
          .split('')
          .filter((symbol) => this.indeterminates.has(symbol) === wanted)
          .join(''),
      );
      if (this.products.has(monomial)) this.products.set(rest, this.products.get(monomial)!);
      coefficients.set(own, (coefficients.get(own) ?? new Map()).set(rest, value));
    }
    return coefficients;
  }

  /** Refuses anything but an affine function of the variables, real or complex. */
  affine(polynomial: Polynomial, place: Place, isInMatrix = false): Polynomial {
    for (const monomial of polynomial.keys()) {
      const symbols = monomial.replace(IMAGINARY, '');
      this.checkSymbols(symbols, place);
      if (symbols.length > 1) throw this.productFault(monomial, place, isInMatrix);
      if (this.atoms.has(symbols)) throw curvatureFault(this.atoms.get(symbols)!);
    }
    return polynomial;
  }

  private checkSymbols(symbols: Monomial, place: Place): void {
    const name = symbols
      .split('')
      .map((symbol) => this.indeterminates.get(symbol))
      .find(Boolean);
    if (name)
      throw new InputError(
        `${name} is what a polynomial is a polynomial in, so it has no value here. To say that p ≥ 0 for all ${name}, write “p is SOS”.`,
        place,
      );
  }

  private concaveParts(
    polynomial: Polynomial,
    place: Place,
  ): { linear: Polynomial; curved: { factor: Real; atom: Atom }[] } {
    if (!isReal(polynomial))
      throw new InputError(
        'this is complex, so it is neither large nor small. Take its real part with real(…).',
        place,
      );
    const curved = [];
    for (const [monomial, factor] of polynomial) {
      this.checkSymbols(monomial, place);
      const atom = monomial
        .split('')
        .map((symbol) => this.atoms.get(symbol))
        .find(Boolean);
      if (monomial.length > (atom ? 1 : 2)) throw this.productFault(monomial, place);
      if (atom && (atom.logarithmOf || atom.isConvex === signOf(factor) > 0)) throw curvatureFault(atom);
      if (atom) curved.push({ factor, atom });
    }
    const quadratic = selected(polynomial, (monomial) => monomial.length === 2);
    if (quadratic.size > 0) {
      const squares = completeSquares(scaled(quadratic, MINUS_ONE));
      const monomials = [...quadratic.keys()];
      if (!squares)
        throw this.productFault(
          monomials.find((pair) => pair[0] !== pair[1]) ??
            monomials.find((pair) => signOf(quadratic.get(pair)!) > 0)!,
          place,
        );
      const enforce = (bound: Polynomial): void => boundSquares(this.model, squares, bound, UNIT, place);
      curved.push({ factor: MINUS_ONE, atom: { what: 'a square', isConvex: true, place, enforce } });
    }
    return {
      linear:
        curved.length === 0
          ? polynomial
          : selected(polynomial, (monomial) => monomial.length < 2 && !this.atoms.has(monomial)),
      curved,
    };
  }

  productFault(monomial: Monomial, place: Place, isInMatrix = false): InputError {
    const names = [...new Set(monomial.replace(IMAGINARY, '').split(''))].map((symbol) =>
      this.nameOf(symbol),
    );
    const schur = isInMatrix ? " A Schur complement may help: A − B C⁻¹ B' ⪰ 0 is [A B; B' C] ⪰ 0." : '';
    const advice =
      names.length > 1
        ? ` If one of them is data, give its value before the goal.${schur}`
        : schur ||
          ' Only a square that is minimised or bounded above is convex. If it always stands squared, let the square be the variable.';
    const cause =
      names.length > 1
        ? `this multiplies two variables, ${names[0]} and ${names[1]}`
        : `this is a power of ${names[0]}`;
    return new InputError(
      `${cause}, and the problem must be linear or convex.${advice}`,
      this.products.get(monomial) ?? place,
    );
  }

  nameOf(symbol: Monomial): string {
    if (symbol === IMAGINARY) return 'i';
    return (
      this.model.unknowns.get(symbol)?.name ?? this.indeterminates.get(symbol) ?? this.atoms.get(symbol)!.what
    );
  }

  private describe(polynomial: Polynomial): string {
    const terms = [...polynomial].slice(0, 6).map(([monomial, value]): [string, number] => [
      monomial
        .split('')
        .map((symbol) => this.nameOf(symbol))
        .join(' '),
      toDouble(value),
    ]);
    return writeAffine(new Map(terms)) + (polynomial.size > 6 ? ' + …' : '');
  }
}

export function curvatureFault({ what, isConvex, place, logarithmOf }: Atom): InputError {
  const use = logarithmOf
    ? 'can only be maximised, with nothing added but other logarithms. In a constraint, use det_rootn or geo_mean'
    : isConvex
      ? 'is convex, so it can only be minimised or bounded above'
      : 'is concave, so it can only be maximised or bounded below';
  return new InputError(
    `${what} ${use}. As it stands here, the problem is not ${logarithmOf ? 'a semidefinite program' : 'convex'}.`,
    place,
  );
}
