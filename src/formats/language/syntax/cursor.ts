import { InputError } from '../../../sdp/inputError';
import { checkNesting } from '../../../sdp/limits';
import { quote } from '../../../text/numbers';
import { SUBJECT_TO, type Token } from './tokens';

export const RELATIONS = ['>=', '<=', '=', '>', '<', '⪰', '⪯', '≻', '≺', ':=', '!=', '.>=', '.<='];
const SEPARATORS = ['\n', ',', ';', '', SUBJECT_TO];
/** No construct that needs looking ahead is longer. Keeps parsing linear. */
const HORIZON = 200;

/** What parts the entries of a matrix; null in other brackets. */
type Cells = 'spaces' | 'commas' | null;

/** A position in the tokens, and the brackets that are open there. */
export class Cursor {
  at = 0;
  /** Innermost last. */
  private readonly open: { token: Token; closer: string; cells: Cells }[] = [];

  constructor(
    readonly tokens: Token[],
    readonly knowsWords: boolean,
  ) {}

  get token(): Token {
    return this.tokens[this.at];
  }

  peek(distance = 1): Token {
    return this.tokens[Math.max(0, Math.min(this.at + distance, this.tokens.length - 1))];
  }

  next(): Token {
    return this.token.kind === 'end' ? this.token : this.tokens[this.at++];
  }

  is(...texts: string[]): boolean {
    return texts.includes(this.token.text);
  }

  take(...texts: string[]): boolean {
    return this.is(...texts) && Boolean(this.next());
  }

  skip(...texts: string[]): boolean {
    const from = this.at;
    while (this.is(...texts)) this.at++;
    return this.at > from;
  }

  get isAtSeparator(): boolean {
    return this.is(...SEPARATORS);
  }

  get isInMatrix(): boolean {
    return (this.open.at(-1)?.cells ?? null) !== null;
  }

  get isAtNewCell(): boolean {
    return this.open.at(-1)?.cells === 'spaces' && this.token.followsSpace;
  }

  get closer(): string | undefined {
    return this.open.at(-1)?.closer;
  }

  /** The tokens from `distance` ahead that are in no inner brackets, to the end of these brackets or of the line. */
  ahead(distance = 0): Token[] {
    const level: Token[] = [];
    for (let depth = 0, i = distance; i < distance + HORIZON; i++) {
      const token = this.peek(i);
      if (/^[)\]}⟩]$/.test(token.text) && --depth < 0) break;
      if (depth === 0) level.push(token);
      if (token.kind === 'end' || (depth === 0 && token.kind === 'newline')) break;
      if (/^[([{⟨]$/.test(token.text)) depth++;
    }
    return level;
  }

  /** Reads from the opening bracket, which is next, to `closer`. */
  bracketed<Content>(closer: string, read: () => Content, cells: Cells = null): Content {
    const token = this.next();
    checkNesting(this.open.push({ token, closer, cells }), token);
    if (!cells) this.skip('\n');
    const content = read();
    if (this.peek().text === closer) this.take('\n');
    if (!this.take(closer))
      throw this.isAtSeparator || this.is(...RELATIONS, ')', ']', '}')
        ? this.unclosed()
        : this.expected(quote(closer));
    this.open.pop();
    return content;
  }

  /** Counts towards the limit on nesting, where no bracket does. */
  nested<Content>(read: () => Content): Content {
    const { token, closer = '' } = this;
    checkNesting(this.open.push({ token, closer, cells: this.open.at(-1)?.cells ?? null }), token);
    const content = read();
    this.open.pop();
    return content;
  }

  unclosed(): InputError {
    const { token } = this.open.at(-1)!;
    return new InputError(`this ${quote(token.text)} is never closed.`, token);
  }

  expected(what: string): InputError {
    const { kind, text } = this.token;
    const found =
      kind === 'end' ? 'the text ends' : kind === 'newline' ? 'the line ends' : `found ${quote(text)}`;
    const isDecimalComma = this.peek(-2).text === ',' && this.peek(-1).kind === 'number';
    const hint =
      text === '..'
        ? ' Dots cannot stand for terms: write them all, or a sum such as sum(x[i] for i = 1..n).'
        : isDecimalComma
          ? ' Decimals are written with a point.'
          : '';
    return new InputError(`expected ${what}, but ${found}.${hint}`, this.token);
  }
}
