import { InputError } from '../../../sdp/inputError';

/** A text made from another, and for each of its characters and its end an offset in the source. */
export interface Rewritten {
  text: string;
  offsets: number[];
}

interface Macro {
  parameters: number;
  body: string;
}

const DEFINITION =
  /^\\(?:(?:re)?newcommand|providecommand|(DeclareMathOperator)|def)\*?\s*\{?\\([a-zA-Z]+)\}?\s*(?:\[(\d)\]|((?:#\d)+))?\s*(?=\{)/;
/** Macros can call each other, and so double the text at each step. */
const MAX_EXPANSIONS = 5000;
const MAX_LENGTH = 1_000_000;

/** The group in braces, command or character that starts at `from`, and where it ends. */
function argumentAt(text: string, from: number): [content: string, end: number] {
  const start = from + /^\s*/.exec(text.slice(from, from + 80))![0].length;
  if (text[start] !== '{') {
    const [word = ''] = /^(\\[a-zA-Z]+|[^])/.exec(text.slice(start, start + 80)) ?? [];
    return [word, start + word.length];
  }
  let end = start + 1;
  for (let depth = 1; depth > 0 && end < text.length; end += text[end] === '\\' ? 2 : 1)
    depth += Number(text[end] === '{') - Number(text[end] === '}');
  return [text.slice(start + 1, end - 1), end];
}

/** Expands what \newcommand, \def and \DeclareMathOperator define. What a macro gives is placed where it was used. */
export function expandMacros(source: string): Rewritten {
  const macros = new Map<string, Macro>();
  const pieces: string[] = [];
  const offsets: number[] = [];
  let expansions = 0;

  function expand(text: string, usedAt: number | null, depth: number): void {
    const pattern = /%.*|\\[a-zA-Z]+|\\[^]|[^%\\]+|\\/y;
    for (let at = 0; at < text.length;) {
      pattern.lastIndex = at;
      const [piece] = pattern.exec(text)!;
      const definition = piece[0] === '\\' && DEFINITION.exec(text.slice(at, at + 200));
      const macro = macros.get(piece);
      const start = at;
      at += definition ? definition[0].length : piece.length;
      const argument = (): string => {
        const [content, end] = argumentAt(text, at);
        at = end;
        return content;
      };
      if (definition) {
        const [, isOperator, name, count, marks = ''] = definition;
        macros.set(`\\${name}`, {
          parameters: Number(count ?? marks.length / 2),
          body: isOperator ? `\\operatorname{${argument()}}` : argument(),
        });
      } else if (macro) {
        const args = Array.from({ length: macro.parameters }, argument);
        const longest = macro.body.length * Math.max(1, ...args.map(({ length }) => length));
        if (
          ++expansions > MAX_EXPANSIONS ||
          depth > 32 ||
          offsets.length + (args.length > 0 ? longest : 0) > MAX_LENGTH
        )
          throw new InputError('these macros expand past the limit.', {
            line: source.slice(0, usedAt ?? start).split('\n').length,
          });
        expand(`${macro.body.replace(/#(\d)/g, (_, k) => args[k - 1] ?? '')}{}`, usedAt ?? start, depth + 1);
      } else {
        pieces.push(piece);
        for (let i = 0; i < piece.length; i++) offsets.push(usedAt ?? start + i);
      }
    }
  }

  expand(source, null, 0);
  return { text: pieces.join(''), offsets: [...offsets, source.length] };
}
