import { InputError } from '../../sdp/inputError';
import { checkMagnitude } from '../../sdp/limits';
import { parseDecimal, plural, quote } from '../../text/numbers';

/** A line of an SDPA-style file: the numbers it starts with, and the first thing after them that is not one. */
export interface NumberLine {
  line: number;
  text: string;
  numbers: number[];
  rest: string | null;
}

type Rewrite = (text: string) => string;

const COMMENT = /^\s*(["“”„*#%!]|\/\/)/;
/** Braces, brackets and commas are decoration. An equals sign starts a label even when glued to a number. */
const TOKEN = /=|[^\s,;(){}[\]=]+/g;

/** Reads lines on demand, so that a header past a limit is refused before the body is looked at. */
export class LineReader {
  readonly comments: string[] = [];
  /** The number of the last line read that had anything on it. */
  line = 1;
  private offset = 0;
  private count = 0;

  constructor(private readonly source: string) {}

  /** `rewrite` puts a line into plain numbers first. */
  next(rewrite?: Rewrite): NumberLine | null {
    while (this.offset < this.source.length) {
      const end = this.source.indexOf('\n', this.offset);
      const text = this.source.slice(this.offset, end < 0 ? undefined : end);
      this.offset += text.length + 1;
      this.count++;
      if (COMMENT.test(text)) {
        this.comments.push(text.trim());
        continue;
      }
      const numbers: number[] = [];
      let rest: string | null = null;
      for (const token of (rewrite?.(text) ?? text).match(TOKEN) ?? []) {
        const value = parseDecimal(token);
        if (value === null) {
          rest = token;
          break;
        }
        numbers.push(checkMagnitude(value, { line: this.count }));
      }
      if (numbers.length === 0 && rest === null) continue;
      this.line = this.count;
      return { line: this.count, text, numbers, rest };
    }
    return null;
  }

  require(what: string, rewrite?: Rewrite): NumberLine {
    const line = this.next(rewrite);
    if (!line) throw new InputError(`the file ends before ${what}.`, { line: this.line });
    return line;
  }

  remaining(): NumberLine[] {
    const lines: NumberLine[] = [];
    for (let line = this.next(); line; line = this.next()) lines.push(line);
    return lines;
  }

  /** Exactly `count` numbers that may wrap over lines, and must end where a line ends. */
  list(count: number, what: string, rewrite?: Rewrite): number[] {
    const values: number[] = [];
    let previousLength = Infinity;
    let first = 0;
    while (values.length < count) {
      const line = this.require(what, rewrite);
      first ||= line.line;
      const total = values.length + line.numbers.length;
      if (line.rest !== null && (total < count || !isLabel(line.rest))) throw notANumber(line, ` in ${what}`);
      // A wrapped list never has a longer line after a shorter one; an entry line means the list was short.
      const ranOn = values.length > 0 && looksLikeEntry(line) && (previousLength < 5 || total > count);
      if (ranOn || total > count) {
        const found = ranOn ? values.length : total;
        throw new InputError(
          `${what} should have ${plural(count, 'number')}, not ${found}.${commaHint(line)}`,
          {
            line: ranOn ? first : line.line,
          },
        );
      }
      values.push(...line.numbers);
      previousLength = line.numbers.length;
    }
    return values;
  }
}

/** Whether text after the numbers is a remark, as opposed to a number gone wrong. */
export function isLabel(rest: string): boolean {
  return /^[\p{L}="“*#%!:/]/u.test(rest) && !/^(nan|inf(inity)?|[ed][+-]?\d+)$/i.test(rest);
}

export function notANumber({ line, rest }: NumberLine, where = ''): InputError {
  const hint = /^\*{3,}$/.test(rest ?? '')
    ? ' Fortran writes stars when a number is too wide for its field.'
    : '';
  return new InputError(`${quote(rest ?? '')}${where} is not a finite number.${hint}`, { line });
}

export function commaHint({ text }: NumberLine): string {
  return /\d,\d/.test(text) && /\d[\s;]+[-+]?\d/.test(text)
    ? ' If the comma is a decimal comma, write a point.'
    : '';
}

/** Five numbers, of which the first four could be a matrix, a block, a row and a column. */
export function looksLikeEntry({ numbers }: NumberLine): boolean {
  return (
    numbers.length === 5 &&
    numbers.slice(0, 4).every((value, i) => Number.isInteger(value) && value >= Math.min(i, 1))
  );
}
