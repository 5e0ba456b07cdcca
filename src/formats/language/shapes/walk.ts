import { attempt, InputError, placing } from '../../../sdp/inputError';
import { OverBudget, spend } from '../../model/budget';
import { Lowering } from '../convex/lowering';
import { Evaluator, MAX_DEPTH } from '../evaluate';
import { wholeOf } from '../names/entries';
import type { Program } from '../names/program';
import { appliedName, looksLikeMatrix, pairOf } from '../names/spelling';
import { isZeroLiteral, type Node } from '../syntax/tree';
import { type Value } from '../values/value';
import { shapeOfBlocks } from './blocks';
import { shapeOfCall } from './calls';
import { Extent, isOpen, lengthOf, makeColumn, makeSquare, newShape, type Shape } from './shape';
import { ShapeSolver } from './solver';
import type { Sighting } from './walker';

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

  /** The variable that `tree` is, if it is no more than that. Its shape must have been asked for. */
  sightingOf(tree: Node): Sighting | undefined {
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
    if (kind === 'matrix') return shapeOfBlocks(this, tree);
    if (kind === 'call')
      return appliedName(tree) ? this.named(appliedName(tree)!, tree) : shapeOfCall(this, tree);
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
    const axes = args.length === 1 ? [lengthOf(array)] : [array.rows, array.columns];
    const [rows, columns = new Extent(1)] = axes.map((axis, k) => {
      axis.makeMany();
      if (args[k].kind === 'range' && args[k].args.length === 0) return axis;
      const positions = this.quietly(() => this.constants.loops.positions(args[k]));
      for (const position of positions ?? []) axis.reach(position);
      return new Extent(positions?.length ?? (args[k].kind === 'range' ? null : 1));
    });
    return axes[0] === array.rows ? { rows, columns } : { rows: columns, columns: rows };
  }
}

/** Stands for an index whose range is not known yet. It is no whole number, so nothing is concluded from it. */
const UNKNOWN_INDEX: Value = { rows: [[new Map([['', NaN]])]] };
