import { InputError, placing } from '../../sdp/inputError';
import { entryName } from '../../text/names';
import { formatCount, plural } from '../../text/numbers';
import { spend } from '../model/budget';
import { constant } from '../model/polynomial';
import { add, fromDouble, negate, signOf } from '../model/real';
import { wholeOf } from './names/entries';
import type { Program } from './names/program';
import type { Node } from './syntax/tree';
import { isVector, numberOf, scalar, sized, sizeOf, type Value, wholeNumberOf } from './values/value';

const MAX_RANGE = 100_000;

const HOLDS: Record<string, (sign: number) => boolean> = {
  '<': (sign) => sign < 0,
  '<=': (sign) => sign <= 0,
  '>': (sign) => sign > 0,
  '>=': (sign) => sign >= 0,
  '=': (sign) => sign === 0,
  '!=': (sign) => sign !== 0,
};

interface Scope {
  program: Program;
  variables: { sizeOf(name: string): (number | null)[] };
  value(tree: Node): Value;
  named(name: string): Value;
  wholeNumber(tree: Node, role: string): number;
}

/** Runs through `for` ranges, and holds the values of their names meanwhile. */
export class Loops {
  bindings = new Map<string, Value>();

  constructor(private readonly scope: Scope) {}

  within<Result>(bindings: Map<string, Value>, work: () => Result): Result {
    const outer = this.bindings;
    this.bindings = bindings;
    try {
      return work();
    } finally {
      this.bindings = outer;
    }
  }

  each([clause, ...inner]: readonly Node[], visit: () => void): void {
    if (!clause) return visit();
    placing(clause.place, () => {
      if (inner.length > 32) throw new InputError('there are more ranges here than the limit of 32.');
      if (clause.kind === 'chain') return this.holds(clause) && this.each(inner, visit);
      const names = clause.args[0].args.map(({ text }) => text);
      for (const member of this.members(clause.args[1], names.length)) {
        spend(20);
        this.within(
          new Map([...this.bindings, ...names.map((name, k): [string, Value] => [name, member[k]])]),
          () => this.each(inner, visit),
        );
      }
    });
  }

  /** What an index selects: one position, a range, or a list. */
  positions(tree: Node): number[] {
    if (tree.kind === 'range' || tree.kind === 'extent') {
      const [first, last] =
        tree.kind === 'extent'
          ? [1, this.extentOf(tree)]
          : [0, 1].map((end) => this.scope.wholeNumber(tree.args[end] ?? tree, 'the end of a range'));
      if (last - first >= MAX_RANGE)
        throw new InputError(`this range is longer than the limit of ${formatCount(MAX_RANGE)}.`, tree.place);
      spend(Math.max(0, last - first));
      return Array.from({ length: last - first + 1 }, (_, k) => first + k);
    }
    const entries = this.scope.value(tree).rows.flat();
    return placing(tree.place, () => entries.map((entry) => wholeNumberOf(scalar(entry), 'an index')));
  }

  /** For several names, a matrix holds one member a row. */
  private members(set: Node, width: number): Value[][] {
    const isRange = set.kind === 'range' || set.kind === 'extent';
    const value = isRange
      ? { rows: this.positions(set).map((position) => [constant(fromDouble(position))]) }
      : sized(this.scope.value(set));
    if (value.rows.length === 0) return [];
    if (width === 1 && isVector(value)) return value.rows.flat().map((entry) => [scalar(entry)]);
    if (sizeOf(value)[1] === width) return value.rows.map((row) => row.map(scalar));
    throw new InputError(
      `each row of this set has ${plural(sizeOf(value)[1], 'entry', 'entries')}, but the loop has ${plural(width, 'name')}.`,
      set.place,
    );
  }

  private holds({ args, operators }: Node): boolean {
    const sides = args.map((side) => numberOf(this.scope.value(side), 'each side of a condition'));
    return operators.every((operator, k) => {
      if (!Object.hasOwn(HOLDS, operator.text))
        throw new InputError('a condition compares numbers.', operator);
      return HOLDS[operator.text](signOf(add(sides[k], negate(sides[k + 1]))));
    });
  }

  /** How far an index with no stated range runs: along the first thing it indexes whose size is known. */
  private extentOf({ text: index, args: entries, place }: Node): number {
    const { program, variables } = this.scope;
    for (const { text, args } of entries) {
      const name = wholeOf(program.wholes, text, args.length);
      if (name) {
        const size = program.definitions.has(name) ? sizeOf(this.scope.named(name)) : variables.sizeOf(name);
        const extent =
          args.length === 1 ? size[size[0] === 1 ? 1 : 0] : size[args.findIndex((arg) => arg.text === index)];
        if (extent) return extent;
      }
      let members = 0;
      while (program.definitions.has(entryName(text, [members + 1]))) members++;
      if (members > 0) return members;
    }
    if (entries.length === 0)
      throw new InputError(
        `${index} is no index here. To say that a polynomial is never negative, ask that it “is SOS”.`,
        place,
      );
    throw new InputError(`the range of ${index} cannot be told. Give it, as in “${index} = 1..3”.`, place);
  }
}
