import {
  type Goal,
  isCall,
  node,
  type Node,
  nodesOf,
  type Parsed,
  type Statement,
  treesOf,
} from '../syntax/tree';
import { builtinNotes, builtinsOf, checkImaginaryUnit } from './builtins';
import { type Definition, extractDefinitions } from './definitions';
import { entriesOf } from './entries';
import { Resolver } from './resolve';
import { namesIn, type Numbered } from './spelling';
import { Splitter } from './splitting';
import { halfBounds, loneSides, lookalikes } from './warnings';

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
  const notes = [...lookalikes(treesOf(parsed)), ...halfBounds(parsed)];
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
  if (!definitions.has('i')) checkImaginaryUnit(split, parts);
  const wholes = new Set([...namesIn(trees), ...definitions.keys()]);
  const entries = entriesOf(wholes, definitions, split);
  return {
    goal,
    statements,
    definitions,
    wholes,
    entries,
    hasComplexData: parts.some(({ kind, text }) => kind === 'builtin' && text === 'i'),
    notes: [
      ...halfBounds(split),
      ...builtinNotes(builtins),
      ...loneSides(
        { goal, statements },
        parts,
        (name) => definitions.has(name) || entries.has(name) || /^[ijkl]$/.test(name),
      ),
    ],
  };
}

/** With each row, such as [1, 2, 3], as the column that it is in Python and Julia. Null if the text has no row. */
export function withListsAsColumns(parsed: Parsed): Parsed | null {
  const isList = ({ kind, args }: Node): boolean =>
    kind === 'matrix' && args.length === 1 && args[0].args.length > 1;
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
