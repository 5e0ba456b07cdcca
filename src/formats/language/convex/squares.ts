import type { Square } from '../../model/cones';
import {
  CONSTANT,
  derivative,
  divided,
  selected,
  type Monomial,
  plus,
  type Polynomial,
  scaled,
  times,
} from '../../model/polynomial';
import { HALF, negate, signOf } from '../../model/real';

/** A polynomial of degree 2 as a sum of squares of affine functions, by completing them. Null if it is none. */
export function completeSquares(quadratic: Polynomial): Square[] | null {
  const squares: Square[] = [];
  let rest = quadratic;
  while (rest.size > 0) {
    const pure =
      [...rest.keys()].find((monomial) => monomial.length === 2 && monomial[0] === monomial[1]) ?? CONSTANT;
    const weight = rest.get(pure);
    if (weight === undefined || signOf(weight) < 0) return null;
    if (pure === CONSTANT)
      return rest.size === 1 ? [...squares, { weight, base: divided(rest, weight) }] : null;
    const base = divided(scaled(derivative(rest, pure[0]), HALF), weight);
    squares.push({ weight, base });
    rest = withoutSymbol(plus(rest, negate(weight), times(base, base)), pure[0]);
  }
  return squares;
}

/** In doubles, rounding can leave a trace of what was taken out. */
function withoutSymbol(polynomial: Polynomial, symbol: Monomial): Polynomial {
  return selected(polynomial, (monomial) => !monomial.includes(symbol));
}
