import type { Node, Parsed } from '../syntax/tree';
import type { Definition } from './definitions';
import { namesIn, numbered, type Numbered, pairOf } from './spelling';

export function entriesOf(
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
export function strayNames({
  goal,
  statements,
  definitions,
}: Parsed & { definitions: ReadonlyMap<string, Definition> }): Map<string, Node> {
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
