import { InputError } from '../../sdp/inputError';
import { checkMagnitude } from '../../sdp/limits';
import { parseDecimal, plural, quote } from '../../text/numbers';

/** The lines of a CBF file, read on demand, less its comments and blank lines. */
export class CbfLines {
  private readonly matches: Iterator<RegExpMatchArray>;
  /** The number of the last line read. */
  line = 0;

  constructor(text: string) {
    this.matches = text.matchAll(/.*\n|.+/g);
  }

  next(): string[] | null {
    for (let match = this.matches.next(); !match.done; match = this.matches.next()) {
      this.line++;
      const content = match.value[0].replace(/#.*/, '').trim();
      if (content) return content.split(/\s+/);
    }
    return null;
  }

  fault(cause: string): InputError {
    return new InputError(cause, { line: this.line });
  }

  words(count: number, section: string): string[] {
    const words = this.next();
    if (!words) throw this.fault(`the file ends in the middle of ${section}.`);
    if (words.length === count) return words;
    throw this.fault(
      `this line of ${section} should have ${plural(count, 'field')}, but it reads ${quote(words.join(' '))}.`,
    );
  }

  number(word: string): number {
    const value = parseDecimal(word);
    if (value === null) throw this.fault(`${quote(word)} is not a finite number.`);
    return checkMagnitude(value, { line: this.line });
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  whole(word: string, what: string, limit = Infinity): number {
    const value = this.number(word);
    if (Number.isInteger(value) && value >= 0 && value < limit) return value;
    throw this.fault(
      `${what} ${value} is out of range: ${limit === 0 ? 'none was declared' : `it must be a whole number from 0${limit < Infinity ? ` to ${limit - 1}` : ' up'}`}.`,
    );
  }

  /** A count, and then that many lines of `fields` fields. */
  list(fields: number, section: string, read: (words: string[]) => void): void {
    for (let count = this.whole(this.words(1, section)[0], 'the count'); count > 0; count--)
      read(this.words(fields, section));
  }
}
