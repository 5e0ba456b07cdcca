import { type Node, node, nodesOf } from '../syntax/tree';

/** Marks a loop that the author left to be understood. */
export const IMPLIED = 'implied';

/** Gives each new name in a condition such as 1 ≤ a < b ≤ 4 a loop between the condition's ends. */
export function impliedLoops(clauses: readonly Node[], isTaken: (name: string) => boolean): Node[] {
  const looped = new Set(
    clauses.flatMap(({ kind, args }) => (kind === 'loop' ? args[0].args.map(({ text }) => text) : [])),
  );
  const isNew = ({ kind, text }: Node): boolean => kind === 'name' && !isTaken(text) && !looped.has(text);
  const isAscending = (clause?: Node): boolean =>
    clause?.kind === 'chain' && clause.operators.every(({ text }) => text[0] === '<');
  return clauses.flatMap((clause, at) => {
    if (clause.kind !== 'chain') return clause;
    // In “1 ≤ i, j ≤ n” the upper end is in the next clause.
    const last = [clause, clauses[at + 1]]
      .find((other) => isAscending(other) && !isNew(other.args.at(-1)!))
      ?.args.at(-1);
    const first =
      isAscending(clause) && !isNew(clause.args[0]) ? clause.args[0] : node('number', '1', clause.place);
    const range = isAscending(clause) && last ? [node('range', '', clause.place, [first, last])] : [];
    const names = clause.args.filter(isNew);
    for (const { text } of names) looped.add(text);
    return [
      ...names.map((name) =>
        node('loop', IMPLIED, name.place, [node('row', '', name.place, [name]), ...range]),
      ),
      clause,
    ];
  });
}

/** A loop with no range runs along what its name indexes in `body`. */
export function withExtents(loops: readonly Node[], body: Node): Node[] {
  return loops.map((loop) => {
    if (loop.kind !== 'loop' || loop.args.length > 1) return loop;
    const [{ text, place }] = loop.args[0].args;
    const entries = nodesOf(body).filter(
      ({ kind, args }) => kind === 'index' && args.some((arg) => arg.kind === 'name' && arg.text === text),
    );
    return {
      ...loop,
      args: [
        loop.args[0],
        node(
          'extent',
          text,
          place,
          entries
            .slice(0, 4)
            .map((entry) => ({ ...entry, args: entry.args.map((arg) => ({ ...arg, args: [] })) })),
        ),
      ],
    };
  });
}
