import { InputError, type Place } from '../../../sdp/inputError';
import { checkNesting } from '../../../sdp/limits';
import { GREEK } from '../../../text/names';
import { quote } from '../../../text/numbers';
import { ACCENTS, ALIGNED, FONTS, GAP, JOINT, SKIPPED, SYMBOLS, TEXTS, WORDS } from './latexCommands';
import { expandMacros, type Rewritten } from './latexMacros';
import { functionNamed, TRAITS } from './words';

export function isLatex(source: string): boolean {
  return /^(?:(?!\/\/)[^#%\n])*?[\\$]/m.test(source) && source.includes('\\');
}

/** The same problem in the language's own notation. */
export function fromLatex(source: string): Rewritten {
  const expanded = expandMacros(source);
  const reader = new LatexReader(expanded.text, (offset) => {
    const lines = source.slice(0, expanded.offsets[offset]).split('\n');
    return { line: lines.length, column: lines.at(-1)!.length + 1 };
  });
  reader.until(null, 'lines');
  return {
    text: reader.pieces.join(''),
    offsets: [...reader.offsets.map((offset) => expanded.offsets[offset]), source.length],
  };
}

/** What &, \\ and the end of a line mean. In text, letters make words. */
type Mode = 'lines' | 'aligned' | 'matrix' | 'text';

class LatexReader {
  readonly pieces: string[] = [];
  readonly offsets: number[] = [];
  private at = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    private readonly placeOf: (offset: number) => Place,
  ) {}

  until(closer: RegExp | null, mode: Mode, opener = this.at): void {
    while (!(closer && this.take(closer))) {
      if (this.at < this.source.length) this.item(mode);
      else if (closer) throw this.fault('this is never closed.', opener);
      else return;
    }
  }

  private item(mode: Mode): void {
    const start = this.at;
    checkNesting(++this.depth / 2, this.depth > 64 ? this.placeOf(start) : undefined);
    const [text] = this.take(
      /\\(?:(?:operatorname|tag|[hv]space)\*|[a-zA-Z]+|[^])|[%#].*|s\.t\.|[a-zA-Z]+|\d+(?:\.\d+)?e[-+]?\d+|\$\$|[^]/uy,
    )!;
    if (text === '\\\\') {
      this.take(/\[[-\d.]+ ?\w\w\]/y);
      this.emit(mode === 'matrix' ? ');(' : '\n', start);
    } else if (text.length > 1 && text[0] === '\\') this.command(text.slice(1), mode, start);
    else if (text === '&') this.emit(mode === 'matrix' ? '),(' : this.columnBreak(), start);
    else if (text === '\n') this.emit(mode === 'lines' ? '\n' : ' ', start);
    else if (text === '{' && /=\s*\{\(\d+,/.test(this.source.slice(Math.max(0, start - 2), start + 6)))
      this.emit(text, start);
    else if (text === '{') this.until(/\}/y, mode, start);
    else if (text === '^') this.superscript(start);
    else if (text === '_') this.subscript(start);
    else if (/^[a-zA-Z]+$/.test(text)) this.letters(text, mode, start);
    else if (text[0] === '$') this.emit(text === '$$' ? '\n' : ' ', start);
    else this.emit(/^[%#~]/.test(text) ? ' ' : text, start);
    this.depth--;
  }

  /** An alignment mark, or the space before a second constraint or a range on the same line. */
  private columnBreak(): string {
    const before = this.pieces.findLast((piece) => piece.trim() !== '') ?? '';
    return /^[\s&]*-/.test(this.source.slice(this.at, this.at + 20)) || /[-+]$/.test(before) ? ' ' : GAP;
  }

  /** Each letter is a symbol of its own, unless they make a word that is plainly meant. */
  private letters(text: string, mode: Mode, start: number): void {
    if (
      mode === 'text' ||
      WORDS.test(text) ||
      (text.length > 3 && (TRAITS.has(text.toLowerCase()) || functionNamed(text)))
    )
      return this.emit(this.pieces.at(-1) === ' ' ? text : JOINT + text, start);
    [...text].forEach((letter, i) => this.emit(JOINT + letter, start + i));
  }

  private command(name: string, mode: Mode, start: number): void {
    const wrap = (...parts: string[]): void =>
      parts.forEach((part, i) => {
        this.emit(part, start);
        if (i < parts.length - 1) this.argument(mode === 'text' ? mode : 'aligned');
      });
    if (name === 'left' || name === 'right') this.take(/\./y);
    else if (name === 'begin') this.environment(start);
    else if (name.trim() === '') this.emit(' ', start);
    else if (SYMBOLS.has(name)) this.emit(SYMBOLS.get(name)!.replace(/^\p{L}/u, `${JOINT}$&`), start);
    else if (GREEK.has(name)) this.emit(JOINT + GREEK.get(name), start);
    else if (/^[tdc]?frac$/.test(name)) wrap(' ((', ')/(', '))');
    else if (name === 'sqrt') wrap(`${JOINT}sqrt(`, ')');
    else if (name === 'norm') wrap('‖', '‖');
    else if (name === 'abs') wrap('|', '|');
    else if (name === 'ket') wrap('|', '⟩');
    else if (name === 'bra') wrap('⟨', '|');
    else if (name === 'overline') wrap(`${JOINT}conj(`, ')');
    else if (ACCENTS.test(name)) wrap('', name.replace('wide', ''));
    else if (name === 'underset') this.underset(mode, start);
    else if (SKIPPED.test(name)) this.take(/\s*(\[[^\]]{0,80}\])?\{[^{}]*\}/y);
    else if (FONTS.test(name)) this.font(/bb|ds/.test(name) ? '𝟙' : '𝟏', mode, start);
    else if (TEXTS.test(name)) this.words(start);
    else if (WORDS.test(name)) this.emit(` ${name}`, start);
    else
      throw this.fault(
        `the LaTeX command ${quote(`\\${name}`)} is not known here. If it is your own, paste its \\newcommand too.`,
        start,
      );
  }

  private font(one: string, mode: Mode, start: number): void {
    if (this.take(/\s*(\{1\}|1)/y)) this.emit(one, start);
    else this.argument(mode);
  }

  private words(start: number): void {
    this.emit(JOINT, start);
    this.argument('text');
    this.emit(JOINT, start);
  }

  /** \underset{x}{\min} is \min_{x}. */
  private underset(mode: Mode, start: number): void {
    const from = this.pieces.length;
    const offsetsFrom = this.offsets.length;
    this.emit('_{', start);
    this.argument('aligned');
    this.emit('} ', start);
    const [below, belowOffsets] = [this.pieces.splice(from), this.offsets.splice(offsetsFrom)];
    this.argument(mode);
    this.pieces.push(below.join(''));
    for (const offset of belowOffsets) this.offsets.push(offset);
  }

  private environment(start: number): void {
    const name = this.take(/\s*\{(\w+\*?)\}/y)?.[1];
    if (!name) throw this.fault('expected the name of an environment, in braces.', start);
    if (/^(array|alignat|alignedat)/.test(name)) this.take(/\s*(\[\w\])?\{([^{}]|\{[^{}]*\})*\}/y);
    const before = this.pieces.findLast((piece) => piece.trim() !== '');
    const isMatrix = /matrix\*?$/.test(name) || (name === 'array' && (before === '(' || before === '['));
    if (isMatrix && name.endsWith('*')) this.take(/\[[lcr]\]/y);
    this.emit(isMatrix ? '[(' : ' ', start);
    const end = new RegExp(String.raw`(\\\\\s*)?\\end\s*\{${name.replace('*', '\\*')}\}`, 'y');
    this.until(end, isMatrix ? 'matrix' : ALIGNED.test(name) ? 'aligned' : 'lines', start);
    this.emit(isMatrix ? ')]' : '\n', this.at - 1);
  }

  private superscript(start: number): void {
    const mark = this.take(
      /\s*(\{\s*)?(?:\\(?:math\w\w|text\w*|rm|sf)\s*(\{)?)?(?:\\!)?(T(?!_)|H|\*|\\(?:top|intercal|T|dagger|dag|ast|star|prime)(?![a-zA-Z]))/y,
    );
    const braces = Number(Boolean(mark?.[1])) + Number(Boolean(mark?.[2]));
    if (mark && this.take(new RegExp(String.raw`(\s*\}){${braces}}`, 'y')))
      return this.emit(/^\\?(T|top|intercal)$/.test(mark[3]) ? 'ᵀ' : '†', start);
    this.at = start + 1;
    this.emit('^{', start);
    this.argument('aligned');
    this.emit('}', this.at - 1);
  }

  private subscript(start: number): void {
    this.emit('_{', start);
    const word = this.take(/\s*\{\s*([a-zA-Z\d]+)\s*\}/y);
    if (word) this.emit(word[1], start);
    else this.argument('aligned');
    this.emit('}', this.at - 1);
  }

  /** A group in braces, a command, or one character. */
  private argument(mode: Mode): void {
    this.take(/\s*/y);
    const character = this.take(/[^\\{}]/uy);
    if (character) this.emit(character[0], this.at - 1);
    else if (this.at < this.source.length) this.item(mode);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private emit(text: string, offset: number): void {
    // LaTeX leaves the cell of a zero empty.
    if (
      /^\)[,;\]]/.test(text) &&
      /^(\[|\)[,;])\($/.test(this.pieces.findLast((piece) => piece.trim() !== '') ?? '')
    )
      text = `0${text}`;
    if (text === '' || (text === ' ' && this.pieces.at(-1) === ' ')) return;
    this.pieces.push(text);
    for (let i = 0; i < text.length; i++) this.offsets.push(offset);
  }

  private fault(cause: string, offset: number): InputError {
    return new InputError(cause, {
      ...this.placeOf(offset),
      length: Math.max(1, Math.min(this.at - offset, 20)),
    });
  }
}
