import type { Elimination } from './elimination';
import { type Form, type Layout, linearOf, type Rounding, sparseOf } from './layout';
import type { Model } from './model';
import { coefficientOf, CONSTANT } from './polynomial';

/** The unknowns that the equalities leave free are y, and the cones are the blocks of Z(y). */
export function dualForm(model: Model, layout: Layout, solved: Elimination, rounding: Rounding): Form {
  const free = [...model.unknowns].filter(([symbol]) => !solved.fixed.has(symbol));
  const positions = new Map(free.map(([symbol], i) => [symbol, i]));
  const C = new Float64Array(layout.shape.length);
  const A = free.map(() => new Map<number, number>());
  for (const { value, index, mirror, place } of layout.entries) {
    for (const [symbol, coefficient] of solved.reduce(value)) {
      const rounded = rounding.round(coefficient, place);
      if (symbol === CONSTANT) C[index] = C[mirror] = rounded;
      else A[positions.get(symbol)!].set(index, -rounded).set(mirror, -rounded);
    }
  }
  const linear: Form['linear'] = (value) => linearOf(solved.reduce(value), (symbol) => positions.get(symbol));
  const objective = solved.reduce(model.objective);
  return {
    side: 'dual',
    C,
    A: A.map(sparseOf),
    b: Float64Array.from(
      free,
      ([symbol]) => model.sense * rounding.round(coefficientOf(objective, symbol)) + 0,
    ),
    sign: model.sense,
    constant: linear(objective)[0],
    names: free.map(([, { name }]) => name),
    linear,
  };
}
