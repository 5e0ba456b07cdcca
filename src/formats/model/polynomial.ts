import { spend } from './budget';
import { add, divide, isZero, MINUS_ONE, multiply, negate, ONE, type Real, ZERO } from './real';

/** A product of symbols, each one character, in ascending order: so its length is its degree. */
export type Monomial = string;

/** Coefficients by monomial, with zeros left out. A conic model holds only real ones of degree 1 or less. */
export type Polynomial = ReadonlyMap<Monomial, Real>;

export const CONSTANT: Monomial = '';
/** The symbol whose square is −1. It sorts first. */
export const IMAGINARY: Monomial = '\0';
export const NOTHING: Polynomial = new Map();

export function term(monomial: Monomial, coefficient: Real = ONE): Polynomial {
  return isZero(coefficient) ? NOTHING : new Map([[monomial, coefficient]]);
}

export function constant(value: Real): Polynomial {
  return term(CONSTANT, value);
}

export const UNIT = constant(ONE);

export function coefficientOf(polynomial: Polynomial, monomial: Monomial): Real {
  return polynomial.get(monomial) ?? ZERO;
}

/** Whether it is a real number. */
export function isNumber(polynomial: Polynomial): boolean {
  return polynomial.size === (polynomial.has(CONSTANT) ? 1 : 0);
}

/** Whether it is a real or complex number. */
export function isConstant(polynomial: Polynomial): boolean {
  return polynomial.size === Number(polynomial.has(CONSTANT)) + Number(polynomial.has(IMAGINARY));
}

export function addTerm(sum: Map<Monomial, Real>, monomial: Monomial, coefficient: Real): void {
  const before = sum.get(monomial);
  const total = before === undefined ? coefficient : add(before, coefficient);
  if (isZero(total)) sum.delete(monomial);
  else sum.set(monomial, total);
}

/** sum += factor · polynomial, in place. */
export function addInto(sum: Map<Monomial, Real>, factor: Real, polynomial: Polynomial): Polynomial {
  spend(1 + polynomial.size);
  for (const [monomial, value] of polynomial) addTerm(sum, monomial, multiply(factor, value));
  return sum;
}

export function total(polynomials: readonly Polynomial[]): Polynomial {
  const sum = new Map<Monomial, Real>();
  for (const polynomial of polynomials) addInto(sum, ONE, polynomial);
  return sum;
}

/** a + factor · b. */
export function plus(a: Polynomial, factor: Real, b: Polynomial): Polynomial {
  spend(a.size);
  return b.size === 0 ? a : addInto(new Map(a), factor, b);
}

export function minus(a: Polynomial, b: Polynomial): Polynomial {
  return plus(a, MINUS_ONE, b);
}

export function scaled(polynomial: Polynomial, factor: Real): Polynomial {
  return factor === ONE ? polynomial : plus(NOTHING, factor, polynomial);
}

export function divided(polynomial: Polynomial, divisor: Real): Polynomial {
  spend(polynomial.size);
  return new Map(Array.from(polynomial, ([monomial, value]) => [monomial, divide(value, divisor)]));
}

export function selected(polynomial: Polynomial, keeps: (monomial: Monomial) => boolean): Polynomial {
  return new Map([...polynomial].filter(([monomial]) => keeps(monomial)));
}

export function mergeMonomials(a: Monomial, b: Monomial): Monomial {
  if (!a || !b || a[a.length - 1] <= b[0]) return a + b;
  spend(a.length + b.length);
  return (a + b).split('').sort().join('');
}

/** sum += a · b, in place. */
export function addProduct(sum: Map<Monomial, Real>, a: Polynomial, b: Polynomial): Polynomial {
  spend(2 * a.size * b.size);
  for (const [left, x] of a) {
    for (const [right, y] of b) {
      const monomial = mergeMonomials(left, right);
      if (monomial[1] === IMAGINARY) addTerm(sum, monomial.slice(2), negate(multiply(x, y)));
      else addTerm(sum, monomial, multiply(x, y));
    }
  }
  return sum;
}

export function times(a: Polynomial, b: Polynomial): Polynomial {
  return a.size === 0 || b.size === 0 ? NOTHING : addProduct(new Map(), a, b);
}

export function isReal(polynomial: Polynomial): boolean {
  for (const monomial of polynomial.keys()) if (monomial[0] === IMAGINARY) return false;
  return true;
}

export function realPart(polynomial: Polynomial): Polynomial {
  return isReal(polynomial) ? polynomial : selected(polynomial, (monomial) => monomial[0] !== IMAGINARY);
}

export function imaginaryPart(polynomial: Polynomial): Polynomial {
  return isReal(polynomial) ? NOTHING : realPart(times(polynomial, term(IMAGINARY, MINUS_ONE)));
}

export function conjugate(polynomial: Polynomial): Polynomial {
  return isReal(polynomial)
    ? polynomial
    : minus(total([realPart(polynomial), realPart(polynomial)]), polynomial);
}

export function derivative(polynomial: Polynomial, symbol: Monomial): Polynomial {
  const sum = new Map<Monomial, Real>();
  for (const [monomial, value] of polynomial) {
    spend(monomial.length);
    for (const factor of monomial.split(''))
      if (factor === symbol) addTerm(sum, monomial.replace(symbol, ''), value);
  }
  return sum;
}
