import { InputError } from '../../../sdp/inputError';
import { FLAT_LIST } from '../syntax/matrices';
import {
  type Goal,
  isCall,
  type Node,
  node,
  nodesOf,
  type Parsed,
  type Statement,
  treesOf,
} from '../syntax/tree';
import { type Definition, extractDefinitions } from './definitions';
import { Resolver } from './resolve';
import { namesIn, type Numbered, numbered, pairOf } from './spelling';
import { productLookalikes, Splitter } from './splitting';

/** A text in which each name is known for what it is. */
export interface Program {
  goal: Goal | null;
  statements: readonly Statement[];
  definitions: ReadonlyMap<string, Definition>;
  /** The names that stand alone somewhere, or are defined. X[1,2] is an entry only if X is one. */
  wholes: ReadonlySet<string>;
  /** Names such as X12 that are entries, if their stem turns out to be a vector or matrix. */
  entries: ReadonlyMap<string, Numbered>;
  hasComplexData: boolean;
  /** What its author should know of how it was read. */
  notes: readonly string[];
}

/** Every name a scalar of its own, as in the first version of the language. */
export function plainProgram(parsed: Parsed): Program {
  const strip = (tree: Node): Node => {
    if (tree.kind === 'name' && tree.text === 'I') return node('builtin', 'I', tree.place);
    return isCall(tree, '(') ? strip(tree.args[0]) : { ...tree, args: tree.args.map(strip) };
  };
  const notes = [...productLookalikes(treesOf(parsed)), ...halfBounds(parsed)];
  return {
    ...mapTrees(parsed, strip),
    definitions: new Map(),
    wholes: new Set(),
    entries: new Map(),
    hasComplexData: false,
    notes,
  };
}

export function fullProgram(parsed: Parsed): Program {
  const splitter = new Splitter(parsed);
  const split = mapTrees(parsed, (tree) => splitter.split(tree));
  const extracted = extractDefinitions(split);
  const builtins = builtinsOf(split, extracted.definitions);
  const resolver = new Resolver({
    definitions: extracted.definitions,
    names: namesIn(treesOf(split)),
    builtins,
  });

  const goal = split.goal && { ...split.goal, objective: resolver.resolve(split.goal.objective) };
  const statements = extracted.statements.map((statement) => ({
    ...statement,
    ...resolver.looped(statement.tree, statement.loops),
  }));
  const definitions = new Map(
    Array.from(extracted.definitions, ([name, definition]) => [
      name,
      { ...definition, body: resolver.resolve(definition.body) },
    ]),
  );
  const trees = [...treesOf({ goal, statements }), ...Array.from(definitions.values(), ({ body }) => body)];
  const parts = trees.flatMap((tree) => nodesOf(tree));
  const unit = parts.find(({ kind, text }) => kind === 'name' && text === 'i');
  if (
    unit &&
    !parts.some(({ kind, args }) => kind === 'loop' && namesIn([args[0]]).has('i')) &&
    !isDeclared(split, 'i') &&
    !definitions.has('i')
  )
    throw new InputError(
      'i could be a variable or the imaginary unit. Declare it with “i scalar”, or a variable as “complex”.',
      unit.place,
    );
  const wholes = new Set([...namesIn(trees), ...definitions.keys()]);
  return {
    goal,
    statements,
    definitions,
    wholes,
    entries: entriesOf(wholes, definitions, split),
    hasComplexData: parts.some(({ kind, text }) => kind === 'builtin' && text === 'i'),
    notes: [
      ...halfBounds(split),
      ...(builtins.has('e') ? ['e is read as the vector of ones.'] : []),
      ...(builtins.has('J') ? ['J is read as the matrix of ones.'] : []),
    ],
  };
}

/** With [1, 2, 3] as a column, which is what it is in Python and Julia. Null if the text has no such list. */
export function withListsAsColumns(parsed: Parsed): Parsed | null {
  const isList = ({ kind, text }: Node): boolean => kind === 'matrix' && text === FLAT_LIST;
  const stand = (tree: Node): Node => {
    const args = tree.args.map(stand);
    return isList(tree)
      ? { ...tree, text: '', args: args[0].args.map((cell) => node('row', '', cell.place, [cell])) }
      : { ...tree, args };
  };
  return treesOf(parsed).some((tree) => nodesOf(tree).some(isList)) ? mapTrees(parsed, stand) : null;
}

function mapTrees({ goal, statements }: Parsed, change: (tree: Node) => Node): Parsed {
  return {
    goal: goal && { ...goal, objective: change(goal.objective) },
    statements: statements.map((statement) => ({
      ...statement,
      tree: change(statement.tree),
      loops: statement.loops.map(change),
    })),
  };
}

/** “0 <= x, y <= 1” has always been two constraints, but is often meant as four. */
function halfBounds({ statements }: Parsed): string[] {
  const pattern = ({ tree }: Statement): string =>
    tree.args.map(({ kind }) => (kind === 'name' ? 'x' : 'c')).join(tree.operators[0]?.text[0]);
  return statements.flatMap((statement, at) => {
    const { place, args } = statement.tree;
    const next = statements[at + 1];
    if (
      next?.tree.place.line !== place.line ||
      pattern(statement) !== 'c<x' ||
      pattern(next) !== 'x<c' ||
      args[1].text === next.tree.args[0].text
    )
      return [];
    return `Line ${place.line} is read as two constraints: ${args[1].text} has only the lower bound, and ${next.tree.args[0].text} only the upper.`;
  });
}

function isDeclared({ statements }: Parsed, name: string): boolean {
  return statements.some(
    ({ kind, tree }) => kind === 'membership' && tree.kind === 'name' && tree.text === name,
  );
}

/** `i`, `pi`, `e` and `J` are constants where they stand as only those would, and variables otherwise. */
function builtinsOf(parsed: Parsed, definitions: ReadonlyMap<string, Definition>): Map<string, string> {
  const parts = treesOf(parsed).flatMap((tree) => nodesOf(tree));
  const bodies = Array.from(definitions.values(), ({ body }) => body);
  const inData = namesIn([
    ...bodies,
    ...parts.filter((part) => part.kind === 'matrix' || isCall(part, 'sin', 'cos', 'exp')),
  ]);
  const isComplex = parsed.statements.some(
    (statement) =>
      statement.kind === 'membership' &&
      (statement.traits.has('complex') || statement.traits.has('hermitian')),
  );
  const inGoal = namesIn(parsed.goal ? [parsed.goal.objective] : []);
  const isData = (name: string): boolean => inData.has(name) && !inGoal.has(name);
  const meanings: [name: string, builtin: string, isMeant: boolean][] = [
    ['I', 'I', true],
    ['i', 'i', isComplex || inData.has('i')],
    ['j', 'i', namesIn(bodies).has('j') && isData('j')],
    ['im', 'i', isData('im')],
    ['e', 'ones', parts.some((part) => isCall(part, "'", '^T') && part.args[0].text === 'e')],
    [
      'J',
      'J',
      parts.filter(({ text }) => text === 'J').length === 1 &&
        parts.some((part) => isCall(part, 'dot', '•', 'tr') && namesIn([part]).has('J')),
    ],
    ['pi', 'pi', isData('pi') || !inGoal.has('pi')],
    ['π', 'pi', isData('π') || !inGoal.has('π')],
  ];
  return new Map(
    meanings
      .filter(([name, , isMeant]) => isMeant && !isDeclared(parsed, name) && !definitions.has(name))
      .map(([name, builtin]) => [name, builtin]),
  );
}

function entriesOf(
  wholes: ReadonlySet<string>,
  definitions: ReadonlyMap<string, Definition>,
  parsed: Parsed,
): Map<string, Numbered> {
  const entries = new Map<string, Numbered>();
  const declared = new Set(
    parsed.statements.flatMap((statement) =>
      statement.kind === 'membership' && !statement.traits.has('nonnegative') ? statement.tree.text : [],
    ),
  );
  const inside = new Map(Array.from(definitions, ([name, { body }]) => [name, namesIn([body])]));
  for (const name of wholes) {
    const parts = definitions.has(name) || declared.has(name) ? null : numbered(name);
    const stem = parts && wholeOf(wholes, parts.stem, pairOf(parts.digits) ? 2 : 1);
    // In x = [x1; x2] the entries make the vector.
    if (stem && !inside.get(stem)?.has(name)) entries.set(name, { ...parts, stem });
  }
  return entries;
}

/** The array that an entry with this stem belongs to. Textbooks write x_ij for an entry of X. */
export function wholeOf(wholes: ReadonlySet<string>, stem: string, indices: number): string | null {
  if (wholes.has(stem)) return stem;
  return indices === 2 && wholes.has(stem.toUpperCase()) ? stem.toUpperCase() : null;
}

/**
 * Names such as X in “X ⪰ 0” that are only ever compared with constants, while X11 and X12 do the work. As scalars
 * they would constrain nothing, so they can only mean the array of those entries.
 */
export function strayNames({ goal, statements, definitions }: Program): Map<string, Node> {
  const compared = new Map<string, Node>();
  const others = [...(goal ? [goal.objective] : []), ...Array.from(definitions.values(), ({ body }) => body)];
  for (const { kind, tree } of statements) {
    const isBound = kind === 'relation' && tree.operators.every(({ text }) => text !== '=');
    const sides = kind === 'relation' ? tree.args : [tree];
    const variable = sides.filter((side) => [...namesIn([side])].some((name) => !definitions.has(name)));
    if ((isBound || kind === 'membership') && variable.length === 1 && variable[0].kind === 'name')
      compared.set(variable[0].text, tree);
    else others.push(tree);
  }
  const used = namesIn(others);
  const stems = new Set(
    [...used, ...compared.keys()].flatMap((name) => {
      const parts = numbered(name);
      return parts
        ? [parts.stem, ...(pairOf(parts.digits) && !used.has(parts.stem) ? [parts.stem.toUpperCase()] : [])]
        : [];
    }),
  );
  return new Map([...compared].filter(([name]) => stems.has(name) && !used.has(name)));
}
