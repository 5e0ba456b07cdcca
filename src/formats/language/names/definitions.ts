import { InputError } from '../../../sdp/inputError';
import { spend } from '../../model/budget';
import {
  isCall,
  type Node,
  node,
  nodesOf,
  type Parsed,
  type Relation,
  type Statement,
  treesOf,
} from '../syntax/tree';
import { appliedName, involvesArray, namesIn, numbered } from './spelling';

/** A named constant or expression; with parameters, as in p(x) = x^2, a function. */
export interface Definition {
  parameters: readonly string[];
  body: Node;
  /** It stood before the goal or after `where`, and not among the constraints. */
  isData: boolean;
}

/** Takes out the equations that give a name its meaning. The others constrain. */
export function extractDefinitions(parsed: Parsed): {
  definitions: Map<string, Definition>;
  statements: Statement[];
} {
  const definitions = new Map<string, Definition>();
  const arrays = new Set<string>();
  const declared = new Set<string>();
  const names = namesIn(treesOf(parsed));
  const hasPolynomials = parsed.statements.some(
    (statement) => statement.kind === 'membership' && statement.traits.has('sos'),
  );
  const assigned = new Set(
    parsed.statements.flatMap(({ tree }) => (/^:?=$/.test(tree.operators[0]?.text) ? tree.args[0].text : [])),
  );

  /** The names that each definition uses, and all of them together. */
  const uses = new Map<string, string[]>();
  const everUsed = new Set<string>();
  const isCircular = (name: string, used: string[]): boolean => {
    const reached = new Set(used);
    for (const other of everUsed.has(name) ? reached : [])
      for (const further of uses.get(other) ?? []) reached.add(further);
    spend(reached.size);
    return reached.has(name);
  };

  /** X11 = 1 constrains an entry of X. */
  const isEntry = (name: string, body: Node): boolean => {
    const stem = numbered(name)?.stem ?? '';
    return (
      body.kind !== 'matrix' &&
      [stem, stem.toUpperCase()].some((whole) => names.has(whole) && !assigned.has(whole))
    );
  };

  function define({ tree, loops, section }: Relation): string | null {
    const [head, body] = tree.args;
    const [operator] = tree.operators;
    const name = head.kind === 'name' ? head.text : appliedName(head);
    if (!name || !/^:?=$/.test(operator.text) || loops.length > 0) return null;
    if (!head.args.every(({ kind, text }) => kind === 'name' && !definitions.has(text))) return null;
    const isData = section === 'data' || operator.text === ':=';
    if (definitions.has(name) && isData && parsed.goal)
      throw new InputError(
        `${name} was already defined, on line ${definitions.get(name)!.body.place.line}.`,
        head.place,
      );
    const isPolynomial =
      hasPolynomials && nodesOf(body).some((part) => isCall(part, '^', 'polynomial', 'diff'));
    const isMeant =
      isData || isPolynomial || involvesArray(body, arrays) || (head.args.length > 0 && !names.has(name));
    const used = nodesOf(body).flatMap((part) =>
      /^(name|index)$/.test(part.kind) ? part.text : (appliedName(part) ?? []),
    );
    if (
      !isMeant ||
      definitions.has(name) ||
      (declared.has(name) && body.kind !== 'matrix') ||
      isEntry(name, body) ||
      isCircular(name, used)
    )
      return null;
    definitions.set(name, { parameters: head.args.map(({ text }) => text), body, isData });
    uses.set(name, used);
    for (const other of used) everUsed.add(other);
    if (involvesArray(body, arrays)) arrays.add(name);
    return name;
  }

  const left = new Map<Statement, Statement[]>();
  const isEarly = (statement: Statement): boolean =>
    statement.kind === 'membership' || statement.section === 'data';
  for (const statement of [
    ...parsed.statements.filter(isEarly),
    ...parsed.statements.filter((other) => !isEarly(other)),
  ]) {
    const { tree } = statement;
    if (statement.kind === 'membership') {
      if (tree.kind === 'name' && !statement.traits.has('sos') && !definitions.has(tree.text))
        declared.add(tree.text);
      continue;
    }
    const name = define(statement);
    // X = [1 x; x 1] ⪰ 0 defines and constrains.
    const rest = name && {
      ...tree,
      args: [node('name', name, tree.place), ...tree.args.slice(2)],
      operators: tree.operators.slice(1),
    };
    if (rest) left.set(statement, rest.operators.length > 0 ? [{ ...statement, tree: rest }] : []);
  }
  return {
    definitions,
    statements: parsed.statements.flatMap((statement) => left.get(statement) ?? statement),
  };
}
