import type { Node, Parsed, Statement } from '../syntax/tree';
import { namesIn, numbered } from './spelling';

/** “0 <= x, y <= 1” has always been two constraints, but is often meant as four. */
export function halfBounds({ statements }: Parsed): string[] {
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

/** In “Ax <= b”, a b that stands nowhere else is likelier to be forgotten data than a variable. */
export function loneSides(
  { statements }: Parsed,
  parts: readonly Node[],
  isKnown: (name: string) => boolean,
): string[] {
  const uses = new Map<string, number>();
  for (const { text } of parts)
    for (const name of new Set([text, numbered(text)?.stem ?? text]))
      uses.set(name, (uses.get(name) ?? 0) + 1);
  return statements.flatMap(({ kind, tree: { args } }) => {
    const side = args.at(-1);
    if (
      kind !== 'relation' ||
      side?.kind !== 'name' ||
      uses.get(side.text)! > 1 ||
      isKnown(side.text) ||
      namesIn([args[0]]).size === 0
    )
      return [];
    return `${side.text} stands only on line ${side.place.line}, and is taken to be a variable. If it is data, give its value.`;
  });
}

/** In a plain text xy and X12 stay names of their own, but its author is told if x and y, or X, are names too. */
export function lookalikes(trees: readonly Node[]): string[] {
  const names = namesIn(trees);
  const products = [...names].filter(
    (name) => /^\p{L}{2}$/u.test(name) && names.has(name[0]) && names.has(name[1]),
  );
  const stems = new Set([...names].flatMap((name) => /^(\p{Lu})_?\d\d$/u.exec(name)?.[1] ?? []));
  return [
    ...products.map((name) => `“${name}” is one variable here, not ${name[0]} times ${name[1]}.`),
    ...[...stems].flatMap((stem) =>
      names.has(stem)
        ? `${stem} is a scalar here. For the matrix of its entries, declare “${stem} symmetric”.`
        : [],
    ),
  ];
}
