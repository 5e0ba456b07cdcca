import { attempt, InputError, placing } from '../../../sdp/inputError';
import { OverBudget, spend } from '../../model/budget';
import { NOTHING } from '../../model/polynomial';
import { Lowering } from '../convex/lowering';
import { Evaluator, MAX_DEPTH } from '../evaluate';
import { type Program, wholeOf } from '../names/program';
import { appliedName, looksLikeMatrix, pairOf } from '../names/spelling';
import { isZeroLiteral, type Node } from '../syntax/tree';
import { matrix, sizeOf, type Value } from '../values/value';
import {
  Extent,
  isArray,
  isMatrix,
  isOpen,
  isScalar,
  makeColumn,
  makeSquare,
  newShape,
  type Shape,
  unify,
} from './shape';
import { ShapeSolver } from './solver';

/** A name that is not defined, and what the text shows of it. */
export interface Sighting {
  shape: Shape;
  first: Node;
  isTransposed: boolean;
  /** It stands where only a matrix can, whatever its spelling. */
  isMatrix: boolean;
}

const OF_SQUARE = new Set(['tr', 'det', 'log_det', 'det_rootn', 'trace_inv', 'lambda_max', 'lambda_min']);
const OF_ARRAY = /^(norm.*|sigma_max|sum|sum_squares|max|min|geo_mean|quad_over_lin)$/;
const SAME_SIZE = new Set([
  'conj',
  'real',
  'imag',
  'inv',
  'abs',
  'sqrt',
  'log',
  'exp',
  'sin',
  'cos',
  '^',
  '.^',
  'partial_transpose',
]);

/** Gives every expression a shape, and tells the solver how the shapes are related. */
export class ShapeWalker {
  readonly solver = new ShapeSolver();
  readonly sightings = new Map<string, Sighting>();
  /** Evaluates sizes, ranges and indices, in which no variable may stand. */
  readonly constants: Evaluator;
  private readonly defined = new Map<string, Shape>();
  private depth = 0;

  constructor(private readonly program: Program) {
    const noVariable = new InputError('a size, range or index must be a constant.');
    const variables = {
      valueOf(): never {
        throw noVariable;
      },
      sizeOf: (name: string): (number | null)[] => {
        const shape = this.sightings.get(name)?.shape;
        return [shape?.rows.size ?? null, shape?.columns.size ?? null];
      },
    };
    this.constants = new Evaluator(program, variables, new Lowering([]));
  }

  /** Null where it fails. Evaluation proper will fail there too, or else know more. */
  quietly<Result>(work: () => Result): Result | null {
    const result = attempt(work);
    if (result instanceof OverBudget) throw result;
    if (result instanceof InputError) spend(200);
    return result instanceof InputError ? null : result;
  }

  /** Visits each pass of the loops, or visits once if their ranges are not known yet. */
  looped(loops: readonly Node[], visit: () => void): void {
    if (this.quietly(() => this.constants.loops.each(loops, visit)) !== null) return;
    const names = loops.flatMap(({ kind, args }) => (kind === 'loop' ? args[0].args : []));
    const { bindings } = this.constants.loops;
    this.constants.loops.within(
      new Map([...bindings, ...names.map(({ text }): [string, Value] => [text, UNKNOWN_INDEX])]),
      visit,
    );
  }

  /** The variable that `tree` is, if it is no more than that. */
  sightingOf(tree: Node): Sighting | undefined {
    this.shapeOf(tree);
    const name =
      tree.kind === 'name'
        ? tree.text
        : tree.kind === 'index' && this.quietly(() => this.constants.memberName(tree));
    return name ? this.sightings.get(name) : undefined;
  }

  shapeOf(tree: Node): Shape {
    if (this.depth > MAX_DEPTH) return newShape();
    try {
      this.depth++;
      return placing(tree.place, () => {
        spend(8);
        return this.compute(tree);
      });
    } finally {
      this.depth--;
    }
  }

  /** Zeros are left out, since they fit anything. */
  alike(trees: readonly Node[]): Shape {
    const shapes = trees.filter((tree) => !isZeroLiteral(tree)).map((tree) => this.shapeOf(tree));
    return shapes.length === 1 ? shapes[0] : this.solver.sum(shapes);
  }

  private compute(tree: Node): Shape {
    const { kind, text, args, operators } = tree;
    if (kind === 'name') return this.named(text, tree);
    if (kind === 'sum') return this.alike(args);
    if (kind === 'index') return this.indexed(tree);
    if (kind === 'matrix') return this.blocks(tree);
    if (kind === 'call') return this.call(tree);
    if (kind === 'product') {
      return args
        .map((arg) => this.shapeOf(arg))
        .reduce((left, right, k) => {
          if (operators[k].text === '/') return left;
          return operators[k].text[0] === '.'
            ? this.solver.sum([left, right])
            : this.solver.product(left, right);
        });
    }
    if (kind === 'series') {
      const terms: Shape[] = [];
      this.looped(args.slice(1), () => terms.push(this.shapeOf(args[0])));
      return this.solver.sum(terms);
    }
    if (kind !== 'builtin' || text === 'i' || text === 'pi') return newShape(1, 1);
    const shape = newShape(null, null, text === 'I' ? 'identity' : undefined);
    (text === 'ones' ? makeColumn : makeSquare)(shape);
    return shape;
  }

  private named(name: string, tree: Node): Shape {
    const { definitions, entries } = this.program;
    if (this.constants.loops.bindings.has(name)) return newShape(1, 1);
    const definition = definitions.get(name);
    if (definition) {
      if (!this.defined.has(name))
        this.defined.set(name, newShape()).set(
          name,
          this.constants.loops.within(new Map(), () => this.shapeOf(definition.body)),
        );
      return this.defined.get(name)!;
    }
    if (!this.sightings.has(name)) {
      const entry = entries.get(name);
      const isEntry = entry && (pairOf(entry.digits) !== null || !looksLikeMatrix(name));
      const hint = looksLikeMatrix(name) ? 'matrix' : /\d$/.test(name) ? 'scalar' : 'letter';
      this.sightings.set(name, {
        shape: isEntry ? newShape(1, 1) : newShape(null, null, hint),
        first: tree,
        isTransposed: false,
        isMatrix: false,
      });
    }
    return this.sightings.get(name)!.shape;
  }

  private indexed(tree: Node): Shape {
    const { args } = tree;
    const member = this.quietly(() => this.constants.memberName(tree));
    if (member) return this.named(member, tree);
    const name = wholeOf(this.program.wholes, tree.text, args.length);
    if (!name) return newShape();
    const array = this.named(name, tree);
    const sighting = this.sightings.get(name);
    if (sighting && args.length === 2) sighting.isMatrix = true;
    if (args.length === 1 && isOpen(array)) makeColumn(array);
    const axes =
      args.length === 1 ? [array.rows.size === 1 ? array.columns : array.rows] : [array.rows, array.columns];
    const [rows, columns = new Extent(1)] = axes.map((axis, k) => {
      axis.makeMany();
      if (args[k].kind === 'range' && args[k].args.length === 0) return axis;
      const positions = this.quietly(() => this.constants.loops.positions(args[k]));
      for (const position of positions ?? []) axis.reach(position);
      return new Extent(positions?.length ?? (args[k].kind === 'range' ? null : 1));
    });
    return axes[0] === array.rows ? { rows, columns } : { rows: columns, columns: rows };
  }

  private blocks({ args: rows }: Node): Shape {
    const isGrid = rows.every(({ args }) => args.length === rows[0].args.length);
    const heights = rows.map(() => new Extent());
    const widths = rows[0].args.map(() => new Extent());
    rows.forEach(({ args }, i) =>
      args.forEach((cell, j) => {
        if (cell.kind === 'mirror' || isZeroLiteral(cell)) return;
        const shape = this.shapeOf(cell);
        heights[i].unify(shape.rows);
        if (isGrid || i === 0) widths[j].unify(shape.columns);
      }),
    );
    const squareDiagonal = (): boolean => {
      if (rows.length === widths.length) heights.forEach((height, i) => height.unify(widths[i]));
      return true;
    };
    const all = [...heights, ...widths];
    const isData = rows.every(({ args }) =>
      args.every((cell) => isZeroLiteral(cell) || cell.kind === 'mirror' || this.isNumber(cell)),
    );
    const rest = (): boolean =>
      all.filter((extent) => extent.size === null && !extent.isMany).map((extent) => extent.fix(1)).length >
      0;
    if (isData) rest();
    else if (rows.some(({ args }) => args.some(({ kind }) => kind === 'mirror'))) squareDiagonal();
    else this.solver.add({ 'an array is square, or a column': squareDiagonal });
    this.solver.add({
      settle: () => all.every(({ size }) => size !== null),
      'anything else is a scalar': rest,
    });
    return { rows: this.solver.total(heights), columns: this.solver.total(widths) };
  }

  private isNumber({ kind, args }: Node): boolean {
    return kind === 'number' || (kind === 'sum' && args.every((arg) => this.isNumber(arg)));
  }

  private call(tree: Node): Shape {
    const { text, args } = tree;
    const applied = appliedName(tree);
    const shapes = args.map((arg) => this.shapeOf(arg));
    const [first, second] = shapes;
    const sighting =
      args[0]?.kind === 'name' || args[0]?.kind === 'index' ? this.sightingOf(args[0]) : undefined;
    if (applied) return this.named(applied, tree);
    if (SAME_SIZE.has(text)) return first;
    if (text === "'" || text === '^T' || text === 'transpose') {
      if (sighting) sighting.isTransposed = true;
      if (sighting && first.hint !== 'matrix' && isOpen(first))
        this.solver.add({
          settle: () => !isOpen(first),
          'a small letter before a factor is a scalar': () => done(makeColumn(first)),
        });
      return {
        rows: first.columns,
        columns: first.rows,
        hint: first.hint === 'matrix' || first.hint === 'identity' ? first.hint : undefined,
      };
    }
    if (OF_SQUARE.has(text)) {
      makeSquare(first);
      if (sighting) sighting.isMatrix = true;
    } else if ((text === 'dot' || text === '•') && second) {
      unify(first, second);
      for (const arg of args)
        if (arg.kind === 'name' && this.sightings.has(arg.text))
          this.sightings.get(arg.text)!.isMatrix = true;
    } else if ((text === 'quad_form' || text === 'matrix_frac') && second) {
      makeSquare(second);
      first.rows.unify(second.rows);
    } else if (OF_ARRAY.test(text) && (args.length === 1 || text === 'quad_over_lin')) {
      if (sighting)
        this.solver.add({
          'an array is square, or a column': () =>
            done(
              isOpen(first) &&
                text !== 'quad_over_lin' &&
                (first.hint === 'matrix' ? makeSquare : makeColumn)(first),
            ),
        });
    } else if (text === 'max' || text === 'min') return this.solver.sum(shapes);
    else return text === 'diag' && args.length === 1 ? this.diagonal(first) : this.byTrial(tree, shapes);
    return newShape(1, 1);
  }

  /** Of a vector, a matrix; of a matrix, a vector. */
  private diagonal(shape: Shape): Shape {
    const result = newShape();
    const choose = (isOfMatrix: boolean): boolean => {
      (isOfMatrix ? makeSquare : makeColumn)(shape);
      (isOfMatrix ? makeColumn : makeSquare)(result);
      result.rows.unify(shape.rows.size === 1 ? shape.columns : shape.rows);
      return true;
    };
    const isVector = (other: Shape): boolean =>
      isArray(other) && (other.rows.size === 1 || other.columns.size === 1);
    this.solver.add({
      settle: () =>
        isMatrix(shape) || isVector(shape)
          ? choose(isMatrix(shape))
          : (isMatrix(result) || isVector(result)) && choose(isVector(result)),
      'a small letter before a factor is a scalar': () =>
        shape.hint !== undefined && choose(shape.hint === 'matrix'),
    });
    return result;
  }

  /** Any other function is tried on zeros, once the sizes of its arguments are known. */
  private byTrial(tree: Node, shapes: Shape[]): Shape {
    const result = newShape();
    if (tree.text === 'polynomial') return newShape(1, 1);
    const given = tree.args.map((arg) => this.quietly(() => this.constants.value(arg)));
    if (tree.text === 'diff')
      return isScalar(shapes[1] ?? result)
        ? shapes[0]
        : this.solver.product(shapes[0], {
            rows: shapes.at(-1)!.rows.size === 1 ? shapes.at(-1)!.columns : shapes.at(-1)!.rows,
            columns: new Extent(1),
          });
    this.solver.add({
      settle: () => {
        if (shapes.some(({ rows, columns }, k) => !given[k] && (rows.size === null || columns.size === null)))
          return false;
        const value = this.quietly(() => {
          const args = shapes.map(
            ({ rows, columns }, k) => given[k] ?? matrix(rows.size!, columns.size!, () => NOTHING),
          );
          return args.length > 0 ? this.constants.apply(tree, args) : this.constants.value(tree);
        });
        if (value) unify(result, newShape(...sizeOf(value)));
        return true;
      },
    });
    return result;
  }
}

/** Stands for an index whose range is not known yet. It is no whole number, so nothing is concluded from it. */
const UNKNOWN_INDEX: Value = { rows: [[new Map([['', NaN]])]] };

function done(_work: unknown): boolean {
  return true;
}
