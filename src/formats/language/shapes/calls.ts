import { NOTHING } from '../../model/polynomial';
import type { Node } from '../syntax/tree';
import { matrix, sizeOf } from '../values/value';
import {
  Extent,
  isArray,
  isMatrix,
  isOpen,
  isScalar,
  lengthOf,
  makeColumn,
  makeSquare,
  newShape,
  type Shape,
  unify,
} from './shape';
import type { Sighting, Walker } from './walker';

interface Call {
  walker: Walker;
  tree: Node;
  shapes: Shape[];
  /** For each argument, the variable that it is, if it is no more than that. */
  variables: (Sighting | undefined)[];
}

type Rule = (call: Call) => Shape;

function sameSize({ shapes }: Call): Shape {
  return shapes[0];
}

function transposed({ walker, shapes: [shape], variables: [variable] }: Call): Shape {
  if (variable) variable.isTransposed = true;
  if (variable && shape.hint !== 'matrix')
    walker.solver.add({
      settle: () => !isOpen(shape),
      'a small letter before a factor is a scalar'() {
        makeColumn(shape);
        return true;
      },
    });
  const hint = shape.hint === 'matrix' || shape.hint === 'identity' ? shape.hint : undefined;
  return { rows: shape.columns, columns: shape.rows, hint };
}

function ofSquare({ shapes, variables: [variable] }: Call): Shape {
  makeSquare(shapes[0]);
  if (variable) variable.isMatrix = true;
  return newShape(1, 1);
}

function ofPair({ shapes, variables }: Call): Shape {
  unify(shapes[0], shapes.at(-1)!);
  for (const variable of variables) if (variable) variable.isMatrix = true;
  return newShape(1, 1);
}

/** Of x and P, as in xᵀPx. */
function ofForm({ shapes }: Call): Shape {
  makeSquare(shapes.at(-1)!);
  shapes[0].rows.unify(shapes.at(-1)!.rows);
  return newShape(1, 1);
}

/** Nobody takes the norm or the sum of a lone scalar. */
function ofArray(call: Call): Shape {
  const { walker, tree, shapes } = call;
  if (shapes.length > 1) return tree.text === 'sum' ? byTrial(call) : walker.solver.sum(shapes);
  if (call.variables[0])
    walker.solver.add({
      'an array is square, or a column'() {
        if (isOpen(shapes[0])) (shapes[0].hint === 'matrix' ? makeSquare : makeColumn)(shapes[0]);
        return true;
      },
    });
  return newShape(1, 1);
}

/** Of a vector, a matrix; of a matrix, a vector. */
function diagonal(call: Call): Shape {
  if (call.shapes.length > 1) return byTrial(call);
  const [shape] = call.shapes;
  const result = newShape();
  const choose = (isOfMatrix: boolean): boolean => {
    (isOfMatrix ? makeSquare : makeColumn)(shape);
    (isOfMatrix ? makeColumn : makeSquare)(result);
    result.rows.unify(lengthOf(shape));
    return true;
  };
  const isKnown = (other: Shape): boolean =>
    isMatrix(other) || (isArray(other) && (other.rows.size === 1 || other.columns.size === 1));
  call.walker.solver.add({
    settle: () => (isKnown(shape) ? choose(isMatrix(shape)) : isKnown(result) && choose(!isMatrix(result))),
    'a small letter before a factor is a scalar': () =>
      shape.hint !== undefined && choose(shape.hint === 'matrix'),
  });
  return result;
}

function derivative({ shapes }: Call): Shape {
  const by = shapes.at(-1)!;
  return isOpen(by) || isScalar(by) ? shapes[0] : { rows: lengthOf(by), columns: new Extent(1) };
}

/** Any other function is tried on zeros, once the sizes of its arguments are known. */
function byTrial({ walker, tree, shapes }: Call): Shape {
  const result = newShape();
  const { constants } = walker;
  const given = tree.args.map((arg) => walker.quietly(() => constants.value(arg)));
  walker.solver.add({
    settle() {
      if (shapes.some(({ rows, columns }, k) => !given[k] && (rows.size === null || columns.size === null)))
        return false;
      const value = walker.quietly(() => {
        const args = shapes.map(
          ({ rows, columns }, k) => given[k] ?? matrix(rows.size!, columns.size!, () => NOTHING),
        );
        return args.length > 0 ? constants.apply(tree, args) : constants.value(tree);
      });
      if (value) unify(result, newShape(...sizeOf(value)));
      return true;
    },
  });
  return result;
}

const RULES = new Map(
  (
    [
      [sameSize, 'he conj real imag inv abs sqrt log exp sin cos ^ .^ partial_transpose'],
      [transposed, "' ^T transpose"],
      [ofSquare, 'tr det log_det det_rootn trace_inv lambda_max lambda_min'],
      [ofPair, 'dot •'],
      [ofForm, 'quad_form matrix_frac'],
      [ofArray, 'norm norm_fro norm_nuc norm_1 norm_inf sigma_max sum sum_squares max min geo_mean'],
      [() => newShape(1, 1), 'quad_over_lin polynomial'],
      [diagonal, 'diag'],
      [derivative, 'diff'],
    ] satisfies [Rule, string][]
  ).flatMap(([rule, names]) => names.split(' ').map((name): [string, Rule] => [name, rule])),
);

/** The shape of a function's value, and what the function says of its arguments' shapes. */
export function shapeOfCall(walker: Walker, tree: Node): Shape {
  const shapes = tree.args.map((arg) => walker.shapeOf(arg));
  const variables = tree.args.map((arg) => walker.sightingOf(arg));
  return (RULES.get(tree.text) ?? byTrial)({ walker, tree, shapes, variables });
}
