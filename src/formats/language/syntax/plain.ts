import { SUBJECT_TO, type Token } from './tokens';
import { isCall, type Node, nodesOf, type Parsed, treesOf } from './tree';

// A plain text has only what the first version of the language had: a goal and then relations, among scalars and
// square matrices of them. There `xy`, `X12`, `i` and `tr` are variables like any other, and must stay so.

const PLAIN_SYMBOLS = new Set([...'+-*/^()[],;:=⪰⪯', '>=', '<=', SUBJECT_TO]);

export function hasPlainTokens(tokens: readonly Token[]): boolean {
  return tokens.every(({ kind, text }) => kind !== 'symbol' || PLAIN_SYMBOLS.has(text));
}

function isPlainNode(tree: Node): boolean {
  if (isCall(tree, '^', 'sqrt')) return nodesOf(tree).every(({ kind }) => kind !== 'name');
  if (tree.kind === 'matrix') return tree.args.every((row) => row.args.length === tree.args.length);
  return isCall(tree, '(') || !['call', 'index', 'series', 'mirror'].includes(tree.kind);
}

export function isPlain(parsed: Parsed): boolean {
  return (
    parsed.goal !== null &&
    parsed.statements.every(
      (statement) =>
        statement.kind === 'relation' && statement.section === 'constraints' && statement.loops.length === 0,
    ) &&
    treesOf(parsed).every((tree) => nodesOf(tree).every(isPlainNode))
  );
}
