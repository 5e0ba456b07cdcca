import { InputError, type Place, placing } from '../../sdp/inputError';
import { minus, type Polynomial } from '../model/polynomial';
import type { Lowering } from './convex/lowering';
import type { Evaluator } from './evaluate';
import type { Token } from './syntax/tokens';
import type { Node, Relation, Statement } from './syntax/tree';
import { conform, isScalar, largest, sizeOf, sumOf, type Value } from './values/value';

export function isSemidefiniteSign({ text }: Token): boolean {
  return /^[⪰⪯≻≺]$/.test(text);
}

/** The names that are said, by ⪰ or in words, to be semidefinite. */
export function semidefiniteNames(statements: readonly Statement[]): Set<string> {
  return new Set(
    statements.flatMap((statement) => {
      const { tree } = statement;
      const isSaid =
        statement.kind === 'relation'
          ? tree.operators.some(isSemidefiniteSign)
          : statement.traits.has('semidefinite') || statement.traits.has('definite');
      const sides = statement.kind === 'relation' ? tree.args : [tree];
      return isSaid ? sides.flatMap(({ kind, text }) => (kind === 'name' ? text : [])) : [];
    }),
  );
}

/** All entries, less those that repeat their mirror image. */
export function distinctEntries({ rows }: Value): Polynomial[] {
  return rows.flatMap((row, i) =>
    row.filter((entry, j) => j >= i || !rows[j][i] || minus(entry, rows[j][i]).size > 0),
  );
}

/** Decides what each relation asks: equal entries, nonnegative ones, or a semidefinite matrix. */
export class Relations {
  /** The signs that turned out to compare matrices in the semidefinite order. */
  readonly matrixSigns = new Set<Token>();
  private readonly semidefinite: ReadonlySet<string>;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly lowering: Lowering,
  ) {
    this.semidefinite = semidefiniteNames(evaluator.program.statements);
  }

  impose({ tree, isEntrywise }: Relation): void {
    const sides = tree.args.map((side) => this.evaluator.value(side));
    tree.operators.forEach((operator, k) =>
      placing(operator, () => {
        const pair = /[<⪯≺]/.test(operator.text) ? [k + 1, k] : [k, k + 1];
        const trees = pair.map((at) => tree.args[at]);
        const values = pair.map((at) => sides[at]);
        this.compare(
          values,
          trees,
          operator,
          isEntrywise || operator.text[0] === '.' || this.isBesideCone(values, trees, operator),
        );
      }),
    );
  }

  /** An author who writes both X ⪰ 0 and X ≥ 0 means two things. */
  private isBesideCone(values: Value[], trees: Node[], operator: Token): boolean {
    const at = trees.findIndex(({ kind, text }) => kind === 'name' && this.semidefinite.has(text));
    if (at < 0 || !/^[<>]=?$/.test(operator.text) || isScalar(values[at]) || !isScalar(values[1 - at]))
      return false;
    this.lowering.model.warnings.add(
      `${trees[at].text} is semidefinite already, so the inequality on line ${operator.line} is read entry by entry.`,
    );
    return true;
  }

  /** The first side is the greater. */
  private compare(sides: Value[], trees: Node[], operator: Token, isEntrywise: boolean): void {
    const { lowering } = this;
    if (operator.text === '!=')
      throw new InputError(
        '“not equal” is not convex. It can only be a condition on indices, after “for” or “if”.',
      );
    const model = largest(sides);
    const slack = sumOf(
      sides.map((side) => conform(side, model, isEntrywise)),
      (k) => k === 1,
    );
    const [rows, columns] = sizeOf(slack);
    const isStrict = /^[<>≺≻]$/.test(operator.text);
    if (rows === columns && rows > 1 && !isEntrywise) this.matrixSigns.add(operator);
    if (/^:?=$/.test(operator.text)) for (const entry of slack.rows.flat()) lowering.zero(entry, operator);
    else if (rows === columns && !isEntrywise)
      lowering.semidefinite(
        slack.rows,
        operator,
        isStrict,
        (i, j) => cellPlace(trees, rows, i, j) ?? operator,
      );
    else if (isSemidefiniteSign(operator) && rows > 1 && columns > 1)
      throw new InputError(`a semidefinite matrix must be square, but this is ${rows} × ${columns}.`);
    else for (const entry of distinctEntries(slack)) lowering.nonnegative(entry, operator, isStrict);
  }
}

function cellPlace(sides: Node[], order: number, i: number, j: number): Place | undefined {
  return sides.find(({ kind, args }) => kind === 'matrix' && args.length === order)?.args[i].args[j]?.place;
}
