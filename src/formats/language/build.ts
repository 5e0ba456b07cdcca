import { InputError, type Place, placing } from '../../sdp/inputError';
import type { Model, Output } from '../model/model';
import { IMAGINARY, imaginaryPart, minus, type Polynomial } from '../model/polynomial';
import { Lowering } from './convex/lowering';
import { setObjective } from './convex/objective';
import { findIndeterminates, monomialText, requireSumOfSquares } from './convex/polynomials';
import { Evaluator } from './evaluate';
import type { Program } from './names/program';
import { namesIn } from './names/spelling';
import { distinctEntries, Relations } from './relations';
import type { Token } from './syntax/tokens';
import { type Membership, type Node, type Statement, treesOf } from './syntax/tree';
import {
  describeSize,
  isConstantValue,
  isScalar,
  scalarOf,
  sized,
  sizeOf,
  squareOf,
  type Value,
} from './values/value';
import { boundEntry, type Declaration, VariableTable } from './variables';

/** A named expression is reported like a variable while it has no more terms than this. */
const LARGEST_REPORTED = 1000;

export interface Built {
  model: Model;
  /** The signs that compare matrices in the semidefinite order. */
  matrixSigns: ReadonlySet<Token>;
}

function isSumOfSquares(statement: Statement): boolean {
  return statement.kind === 'membership' && statement.traits.has('sos');
}

/** The conic model of a program whose variables have these declarations; any other is a scalar. */
export function buildModel(
  program: Program,
  declarations: ReadonlyMap<string, Declaration | InputError>,
): Built {
  const { goal, statements } = program;
  const lowering = new Lowering([...program.wholes, ...declarations.keys()]);
  const { model } = lowering;
  const variables = new VariableTable(model, declarations);
  const evaluator = new Evaluator(program, variables, lowering);
  const relations = new Relations(evaluator, lowering);
  const scalarAt = (tree: Node, role: string, advice = ''): Polynomial =>
    placing(tree.place, () => scalarOf(evaluator.value(tree), role, advice));

  // Polynomials are looked at before anything is made a cone, since they decide which names are variables.
  const objective =
    goal && scalarAt(goal.objective, 'the objective', ' An inner product is <C, X> or tr(C X).');
  const polynomials: { tree: Node; polynomial: Polynomial }[] = [];
  for (const { tree, loops } of statements.filter(isSumOfSquares))
    evaluator.loops.each(loops, () =>
      polynomials.push({ tree, polynomial: scalarAt(tree, 'a sum of squares') }),
    );
  const others = statements.filter((statement) => !isSumOfSquares(statement));
  findIndeterminates(
    lowering,
    polynomials.map(({ polynomial }) => polynomial),
    namesIn(treesOf({ goal, statements: others })),
  );

  if (goal)
    placing(goal.objective.place, () => setObjective(lowering, goal.sense, objective!, goal.objective.place));
  for (const statement of others) {
    const impose = (): void =>
      statement.kind === 'relation'
        ? relations.impose(statement)
        : imposeTraits(statement, evaluator, lowering);
    placing(statement.tree.place, () => evaluator.loops.each(statement.loops, impose));
  }
  polynomials.forEach(({ tree, polynomial }, k) => {
    const name = labelOf(tree) ?? `polynomial${polynomials.length > 1 ? ` ${k + 1}` : ''}`;
    placing(tree.place, () => requireSumOfSquares(lowering, polynomial, name, tree.place));
  });

  const squares = new Set(model.outputs.map(({ name }) => name));
  const expressions = [...evaluator.defined].filter(
    ([name, value]) =>
      !squares.has(name) &&
      !(isConstantValue(value) && program.definitions.get(name)!.isData) &&
      termCount(value) <= LARGEST_REPORTED,
  );
  model.outputs.unshift(
    ...[...variables.values].flatMap(([name, { rows }]) => (isLinear(model, rows) ? { name, rows } : [])),
    ...expressions.flatMap(([name, value]) => outputOf(name, value, lowering)),
  );
  for (const note of program.notes) model.warnings.add(note);
  return { model, matrixSigns: relations.matrixSigns };
}

/** “p” or “p - γ”, for what is no more than names added up. */
function labelOf({ kind, text, args, operators }: Node): string | null {
  if (kind === 'name') return text;
  if (kind !== 'sum' || args.length > 3 || args.some((arg) => arg.kind !== 'name' && arg.kind !== 'number'))
    return null;
  return args
    .map((arg, k) => `${operators[k].text} ${arg.text}`)
    .join(' ')
    .replace(/^\+ /, '');
}

function termCount({ rows }: Value): number {
  return rows.flat().reduce((sum, entry) => sum + 1 + entry.size, 0);
}

function isLinear({ unknowns }: Model, rows: Value['rows']): boolean {
  const isUnknown = (symbol: string): boolean => symbol === '' || unknowns.has(symbol);
  return rows.every((row) =>
    row.every((entry) => [...entry.keys()].every((monomial) => isUnknown(monomial.replace(IMAGINARY, '')))),
  );
}

/** A polynomial with unknown coefficients is given by them. */
function outputOf(name: string, value: Value, lowering: Lowering): Output[] {
  if (isLinear(lowering.model, value.rows)) return value.fill ? [] : [{ name, rows: value.rows }];
  const terms = isScalar(value) ? [...lowering.coefficientsOf(value.rows[0][0])] : [];
  const rows = terms.map(([, coefficient]) => [coefficient]);
  if (rows.length < 2 || isConstantValue({ rows }) || !isLinear(lowering.model, rows)) return [];
  return [{ name, rows, monomials: terms.map(([monomial]) => monomialText(lowering, monomial)) }];
}

/** A variable was made to fit its declaration, so for one this adds only the cones. */
function imposeTraits({ tree, traits, sizes }: Membership, evaluator: Evaluator, lowering: Lowering): void {
  const value = sized(evaluator.value(tree));
  const place: Place = tree.place;
  const [rows, columns] = sizeOf(value);
  const stated = sizes.map((size) => evaluator.wholeNumber(size, 'a size', 1));
  const fits =
    stated.length === 2
      ? stated[0] === rows && stated[1] === columns
      : stated.every((size) => size === Math.max(rows, columns));
  if (!fits) throw new InputError(`this is ${describeSize(value)}, not of size ${stated.join(' × ')}.`);
  if ((['symmetric', 'hermitian', 'skew'] as const).some((trait) => traits.has(trait)))
    squareOf(value, 'a matrix of this kind');
  value.rows.forEach((row, i) =>
    row.forEach((entry, j) => {
      const bound = boundEntry({ rows, columns, traits }, i, j, (k, l) => value.rows[k][l]);
      if (bound) lowering.zero(minus(entry, bound), place);
      if (traits.has('real') || (traits.has('hermitian') && i === j))
        lowering.zero(imaginaryPart(entry), place);
    }),
  );
  if (traits.has('nonnegative'))
    for (const entry of distinctEntries(value)) lowering.nonnegative(entry, place);
  if (traits.has('semidefinite') || traits.has('definite'))
    lowering.semidefinite(squareOf(value, 'a semidefinite matrix'), place, traits.has('definite'));
}
