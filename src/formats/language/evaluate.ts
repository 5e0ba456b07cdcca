import { InputError, placing } from '../../sdp/inputError';
import { entryName } from '../../text/names';
import { plural } from '../../text/numbers';
import { spend } from '../model/budget';
import {
  IMAGINARY,
  isNumber,
  NOTHING,
  type Polynomial,
  scaled,
  term,
  times,
  UNIT,
} from '../model/polynomial';
import { fromLiteral, multiply, toDouble } from '../model/real';
import { ATOMS } from './convex/atoms';
import type { Lowering } from './convex/lowering';
import { extremeOf } from './convex/norms';
import { POLYNOMIALS } from './convex/polynomials';
import type { Site } from './convex/site';
import { Loops } from './loops';
import { wholeOf } from './names/entries';
import type { Program } from './names/program';
import { appliedName, looksLikeMatrix } from './names/spelling';
import type { Node } from './syntax/tree';
import { ALGEBRA, type Operation } from './values/algebra';
import { finite, power, quotient } from './values/arithmetic';
import { assemble } from './values/blocks';
import { numberedEntry, select } from './values/entries';
import { qubits } from './values/quantum';
import {
  conform,
  entrywise,
  isScalar,
  largest,
  mapEntries,
  numberOf,
  product,
  scalar,
  scalarOf,
  sumOf,
  type Value,
  wholeNumberOf,
} from './values/value';

/** Where the names that are not defined get their meaning. */
export interface Variables {
  valueOf(name: string): Value;
  /** Null while it is not known. */
  sizeOf(name: string): (number | null)[];
}

const OPERATIONS = new Map<string, Operation<Site>>(Object.entries({ ...ALGEBRA, ...ATOMS, ...POLYNOMIALS }));
const BUILTINS: Record<string, Value> = {
  I: { rows: [[UNIT]], fill: 'identity' },
  ones: { rows: [[UNIT]], fill: 'column' },
  J: { rows: [[UNIT]], fill: 'square' },
  i: scalar(term(IMAGINARY)),
  pi: scalar(term('', Math.PI)),
};
/** Of expressions and the definitions that they use, together. Keeps the stack from overflowing. */
export const MAX_DEPTH = 400;

/** Gives each expression its value, as a matrix of polynomials. Nothing is run as code. */
export class Evaluator {
  readonly loops = new Loops(this);
  /** The definitions that were needed. */
  readonly defined = new Map<string, Value>();
  private readonly members = new Set<string>();
  private depth = 0;

  constructor(
    readonly program: Program,
    readonly variables: Variables,
    private readonly lowering: Lowering,
  ) {}

  value(tree: Node): Value {
    try {
      return placing(tree.place, () => {
        spend(8);
        if (++this.depth > MAX_DEPTH)
          throw new InputError('definitions are nested too deeply here, or go round in a circle.');
        return this.compute(tree);
      });
    } finally {
      this.depth--;
    }
  }

  wholeNumber(tree: Node, role: string, least?: number): number {
    return placing(tree.place, () => wholeNumberOf(this.value(tree), role, least));
  }

  private compute(tree: Node): Value {
    const { text, args } = tree;
    switch (tree.kind) {
      case 'number':
        return scalar(finite(fromLiteral(text)));
      case 'name':
        return this.named(text);
      case 'builtin':
        return BUILTINS[text];
      case 'sum':
        return this.sum(tree);
      case 'product':
        return this.product(tree);
      case 'index':
        return this.indexed(tree);
      case 'matrix':
        return assemble(
          args.map((row) =>
            row.args.map((cell) => ({
              value: cell.kind === 'mirror' ? null : this.value(cell),
              place: cell.place,
            })),
          ),
        );
      case 'series':
        return this.series(tree);
      case 'call':
        return this.noteProducts(appliedName(tree) ? this.substituted(tree) : this.call(tree), tree.place);
      default:
        throw new InputError('a range can only stand in an index or after “for”.');
    }
  }

  named(name: string): Value {
    const { definitions, entries } = this.program;
    const bound = this.loops.bindings.get(name);
    if (bound) return bound;
    const definition = definitions.get(name);
    if (definition) {
      if (!this.defined.has(name))
        this.defined.set(
          name,
          this.loops.within(new Map(), () => this.value(definition.body)),
        );
      return this.defined.get(name)!;
    }
    const entry = entries.get(name);
    return (
      (entry && numberedEntry(entry.stem, this.named(entry.stem), entry.digits)) ??
      this.variables.valueOf(name)
    );
  }

  /** The name that A_i stands for, where it is one of a family A1, A2, … and no entry of an array A. */
  memberName({ text, args }: Pick<Node, 'text' | 'args'>): string | null {
    const { definitions, wholes } = this.program;
    const whole = this.loops.bindings.has(text) || wholeOf(wholes, text, args.length);
    if (whole && args.some(({ kind }) => kind === 'range' || kind === 'matrix')) return null;
    const name = entryName(
      text,
      args.map((arg) => this.wholeNumber(arg, 'an index', whole ? undefined : 0)),
    );
    return !whole || definitions.has(name) ? name : null;
  }

  private indexed(tree: Node): Value {
    const member = this.memberName(tree);
    if (member) return this.member(tree, member);
    const name = wholeOf(this.program.wholes, tree.text, tree.args.length) ?? tree.text;
    const selections = tree.args.map((arg) =>
      arg.kind === 'range' && arg.args.length === 0 ? null : this.loops.positions(arg),
    );
    return select(name, this.named(name), selections);
  }

  /** Whether X[1,2] and X[2,1] are one variable is clear only if X is a matrix. */
  private member({ text, args }: Node, name: string): Value {
    const mirror =
      args.length === 2 && looksLikeMatrix(text) && this.memberName({ text, args: args.toReversed() });
    if (mirror && mirror !== name && this.members.has(mirror) && !this.program.definitions.has(name))
      throw new InputError(
        `${name} and ${mirror} are the same if ${text} is symmetric. Declare it: “${text} symmetric 3x3” or “${text} general 3x3”.`,
      );
    this.members.add(name);
    return this.named(name);
  }

  private sum({ args, operators }: Node): Value {
    const terms = args.map((arg) => this.value(arg));
    const model = largest(terms);
    return sumOf(
      terms.map((value, k) =>
        placing(operators[value === terms[0] ? terms.indexOf(model) : k], () => conform(value, model)),
      ),
      (k) => operators[k].text === '-',
    );
  }

  private product({ args, operators }: Node): Value {
    let left = this.value(args[0]);
    for (let k = 1; k < args.length; k++) {
      const right = this.value(args[k]);
      const operator = operators[k];
      left = placing(operator, () =>
        this.noteProducts(combine(left, operator.text, right), operator, [left, right]),
      );
    }
    return left;
  }

  private series({ text, args: [body, ...loops], place }: Node): Value {
    const terms: Value[] = [];
    this.loops.each(loops, () => terms.push(this.value(body)));
    if (text === 'sum')
      return terms.length === 0
        ? scalar(NOTHING)
        : sumOf(
            terms.map((value) =>
              conform(value, isScalar(terms[0]) ? largest(terms.slice(0, 100)) : terms[0]),
            ),
          );
    if (terms.length === 0) throw new InputError('this range is empty.');
    return terms.length === 1
      ? terms[0]
      : extremeOf(terms, text === 'max', { lowering: this.lowering, place });
  }

  /** p(x + 1), where p(x) was defined. */
  private substituted(tree: Node): Value {
    const name = appliedName(tree)!;
    const { parameters, body } = this.program.definitions.get(name)!;
    if (parameters.length !== tree.args.length)
      throw new InputError(`${name} takes ${plural(parameters.length, 'argument')}.`);
    return this.loops.within(
      new Map(parameters.map((parameter, k) => [parameter, this.value(tree.args[k])])),
      () => this.value(body),
    );
  }

  private call(tree: Node): Value {
    if (tree.text === 'ket') return qubits(tree.place.text);
    const args = tree.args.map((arg) => this.value(arg));
    if (tree.text === '^') return this.raised(args[0], args[1]);
    if (tree.text === '.^')
      return mapEntries(args[0], (entry) => this.raised(scalar(entry), args[1]).rows[0][0]);
    return this.apply(tree, args);
  }

  apply({ text, place }: Node, args: Value[]): Value {
    const [fewest, most, apply] = OPERATIONS.get(text)!;
    if (args.length >= fewest && args.length <= most) return apply(args, { lowering: this.lowering, place });
    throw new InputError(
      `${text} takes ${args.length < fewest ? `at least ${plural(fewest, 'argument')}` : `at most ${plural(most, 'argument')}`}.`,
    );
  }

  /** The square of a norm is a polynomial again. */
  private raised(base: Value, exponent: Value): Value {
    const number = numberOf(exponent, 'an exponent');
    const [[symbol, factor] = [], ...others] = isScalar(base) ? base.rows[0][0] : [];
    const square =
      others.length === 0 && toDouble(number) === 2 && this.lowering.atoms.get(symbol ?? '')?.square;
    return square ? scalar(scaled(square(), multiply(factor!, factor!))) : power(base, number);
  }

  /** Remembers where products of variables arose, so that one which turns out not to be convex is refused there. */
  private noteProducts(value: Value, place: Node['place'], factors: Value[] = []): Value {
    const isFixed = ({ rows }: Value): boolean => rows.every((row) => row.every(isNumber));
    if (factors.some(isFixed)) return value;
    const { products } = this.lowering;
    const isNew = (monomial: string): boolean =>
      factors.length > 0 || place.text.endsWith('^') || !products.has(monomial);
    for (const row of value.rows)
      for (const entry of row)
        for (const monomial of entry.keys())
          if (monomial.length > 1 && isNew(monomial)) products.set(monomial, place);
    return value;
  }
}

function combine(left: Value, operator: string, right: Value): Value {
  if (operator === '.*') return entrywise(left, right, times);
  if (operator === './') return entrywise(left, right, quotient);
  if (operator !== '/') return product(left, right);
  const divisor: Polynomial = scalarOf(right, 'a divisor');
  return mapEntries(left, (entry) => quotient(entry, divisor));
}
