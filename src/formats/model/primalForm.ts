import { toDense } from '../../linalg/sparse';
import { Elimination } from './elimination';
import { type Form, type Layout, linearOf, type Rounding, sparseOf } from './layout';
import type { Equality, Model } from './model';
import { coefficientOf, CONSTANT, minus, type Polynomial, scaled, term } from './polynomial';
import { HALF, MINUS_ONE, multiply, negate, ONE } from './real';

/**
 * The cones are the blocks of X. Every unknown is eliminated in favour of X's entries, because a free one split into
 * two signs would leave the dual no interior. Null if the objective has an unknown that X does not determine.
 */
export function primalForm(
  model: Model,
  layout: Layout,
  equalities: readonly Equality[],
  rounding: Rounding,
): Form | null {
  // Longer than one character, so that they are no symbol of the model.
  const entries = new Map(layout.entries.map((entry) => [`X${entry.index}`, entry]));
  const solved = new Elimination((symbol) => (entries.has(symbol) ? 0 : 1));
  // The plainest first, so that a matrix variable becomes its own block.
  const definitions = [...entries]
    .toSorted(([, a], [, b]) => a.value.size - b.value.size || b.order - a.order)
    .map(([symbol, { value, place }]) => ({ residual: minus(term(symbol), value), place }));
  const constraints = [...definitions, ...equalities].flatMap(({ residual, place }) => {
    const left = solved.impose(residual);
    return left ? { left, place } : [];
  });
  const objective = solved.reduce(model.objective);
  if ([...objective.keys()].some((symbol) => model.unknowns.has(symbol))) return null;

  const matrixOf = (linear: Polynomial, place?: Equality['place']): Form['A'][number] => {
    const matrix = new Map<number, number>();
    for (const [symbol, coefficient] of linear) {
      if (symbol === CONSTANT) continue;
      const { index, mirror } = entries.get(symbol)!;
      const rounded = rounding.round(multiply(coefficient, index === mirror ? ONE : HALF), place);
      matrix.set(index, rounded).set(mirror, rounded);
    }
    return sparseOf(matrix);
  };
  const linear: Form['linear'] = (value) =>
    linearOf(solved.reduce(value), (symbol) => entries.get(symbol)?.index);
  return {
    side: 'primal',
    C: toDense(matrixOf(scaled(objective, model.sense > 0 ? MINUS_ONE : ONE)), layout.shape.length),
    A: constraints.map(({ left, place }) => matrixOf(left, place)),
    b: Float64Array.from(constraints, ({ left, place }) =>
      rounding.round(negate(coefficientOf(left, CONSTANT)), place),
    ),
    sign: model.sense > 0 ? -1 : 1,
    constant: linear(objective)[0],
    names: [],
    linear,
  };
}
