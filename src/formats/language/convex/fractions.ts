import { boundSquares, traceOf } from '../../model/cones';
import { isNumber, isReal, minus, type Polynomial, total, UNIT } from '../../model/polynomial';
import { HALF, power, toDouble } from '../../model/real';
import { finite, inverse, quotient, squaredSize } from '../values/arithmetic';
import { adjoint, isConstantValue, product, scalar, scalarOf, sized, type Value } from '../values/value';
import { squaresOf } from './norms';
import { atom, bordered, helperMatrix, type Site, valueOf } from './site';
import { completeSquares } from './squares';

/** The root of a sum of squares is a norm, and convex. Any other is concave. */
export function root(entry: Polynomial, site: Site): Polynomial {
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
export function matrixFraction(X: Value, P: Value, what: string, site: Site): Value {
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

export function quadraticOverLinear([value, divisor]: Value[], site: Site): Value {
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
