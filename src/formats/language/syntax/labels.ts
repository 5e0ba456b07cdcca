import type { Token } from './tokens';

/** Where each equation number starts: (1), (2.3) or (4a), set off by a space at the end of a line. */
export function findLabels(tokens: readonly Token[]): { at: number; length: number }[] {
  return tokens.flatMap(({ text, followsSpace }, at) => {
    const before = tokens[at - 1];
    if (text !== '(' || !followsSpace || tokens[at + 1].kind !== 'number' || !before) return [];
    const length = /^[a-h]$/.test(tokens[at + 2].text) ? 4 : 3;
    const endsLine = tokens[at + length - 1]?.text === ')' && /^\n?$/.test(tokens[at + length].text);
    // One space is how “eye (2)” and “x (2)” are written too.
    const isSetOff =
      before.kind === 'number' ||
      /^[\],]$/.test(before.text) ||
      tokens[at].offset - before.offset > before.length + 1;
    return endsLine && isSetOff && /[\p{L}\d)\],']$/u.test(before.text) ? { at, length } : [];
  });
}

export function withoutLabels(tokens: readonly Token[]): Token[] {
  const dropped = new Set(findLabels(tokens).flatMap(({ at, length }) => tokens.slice(at, at + length)));
  return tokens.filter((token) => !dropped.has(token));
}
