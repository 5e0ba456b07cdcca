import { InputError } from '../../../sdp/inputError';
import { checkNesting } from '../../../sdp/limits';
import { isAtUnmarkedLoop } from './bareLoops';
import { type Cursor, RELATIONS } from './cursor';
import type { Token } from './tokens';
import { node, type Node } from './tree';
import { CONNECTIVES, ENTRYWISE, TRAITS } from './words';

/** Operators, by precedence. What they join is read by `atom`. */
export abstract class ExpressionParser {
  constructor(protected readonly cursor: Cursor) {}

  protected abstract atom(): Node;
  /** What follows ^. */
  protected abstract exponent(): Node;
  /** Whether the next token, a `<`, opens an inner product. */
  protected abstract opensInnerProduct(): boolean;

  /** With `spansLines`, a next line that starts with + or − carries on the sum. */
  sum(spansLines = false): Node {
    const { cursor } = this;
    const terms: Node[] = [];
    const operators: Token[] = [];
    do {
      const place = cursor.token;
      let isNegative = false;
      while (cursor.is('+', '-')) {
        isNegative = isNegative !== (cursor.next().text === '-');
        if (!cursor.isInMatrix) cursor.skip('\n');
      }
      operators.push({ ...place, text: isNegative ? '-' : '+' });
      terms.push(this.pairing());
      if (spansLines && /^[-+]$/.test(cursor.peek().text)) cursor.take('\n');
      // As in MATLAB, [1 -x] has two entries and [1 - x] has one.
    } while (
      cursor.is('+', '-') &&
      !(cursor.isInMatrix && cursor.token.followsSpace && !cursor.peek().followsSpace)
    );
    return terms.length === 1 && operators[0].text === '+'
      ? terms[0]
      : node('sum', '', operators[0], terms, operators);
  }

  /** a ≤ b ≤ c, from its first side on. */
  chain(first: Node): Node {
    const { cursor } = this;
    const sides = [first];
    const operators: Token[] = [];
    while (cursor.is(...RELATIONS)) {
      operators.push(cursor.next());
      if (cursor.peek().text === '[') cursor.take('\n');
      sides.push(this.sum());
    }
    return node('chain', '', first.place, sides, operators);
  }

  /** A • B and A ⊗ B, which bind less tightly than a product. */
  pairing(): Node {
    const { cursor } = this;
    let left = this.product();
    for (let depth = 1; cursor.is('•', '⊗'); depth++) {
      checkNesting(depth, cursor.token);
      const operator = cursor.next();
      left = node('call', operator.text, operator, [left, this.product()]);
    }
    return left;
  }

  /** With `isTight`, only factors that stand side by side, as after `tr`. */
  protected product(isTight = false): Node {
    const { cursor } = this;
    const operators = [{ ...cursor.token, text: '' }];
    const factors = [this.signed()];
    for (;;) {
      if (!isTight && cursor.is('*', '/', '.*', './') && !this.isMirror()) operators.push(cursor.next());
      else if (this.isJuxtaposed()) operators.push({ ...cursor.token, text: '' });
      else
        return factors.length === 1 ? factors[0] : node('product', '', factors[0].place, factors, operators);
      factors.push(this.signed());
    }
  }

  /** A star that is a cell of a matrix: one with no factor after it, or that follows another. */
  protected isMirror(): boolean {
    const { cursor } = this;
    if (!cursor.isInMatrix || !cursor.is('*') || !cursor.token.followsSpace) return false;
    return ['*', ',', ';', ']', '\n'].includes(cursor.peek().text);
  }

  private isJuxtaposed(): boolean {
    const { cursor } = this;
    if (cursor.isAtNewCell || isAtUnmarkedLoop(cursor)) return false;
    if (cursor.token.kind === 'name') return !this.isKeyword();
    if (cursor.knowsWords && cursor.is('1', '11'))
      return (
        /^('|\^T)$/.test(cursor.peek().text) ||
        (cursor.is('1') && /^\p{Lu}$/u.test(cursor.peek(-1).text) && cursor.peek().text === '=')
      );
    if (cursor.is('‖', '|')) return cursor.closer !== cursor.token.text || this.opensKet();
    return cursor.is('(', '[', '⟨', '∑', '√', '𝟏', '𝟙') || (cursor.is('<') && this.opensInnerProduct());
  }

  protected opensKet(): boolean {
    const { cursor } = this;
    const closer = cursor.peek(2).text;
    return (
      cursor.is('|') &&
      (closer === '⟩' || (closer === '>' && !cursor.peek(2).followsSpace && cursor.closer !== '|'))
    );
  }

  /** Whether the next name is a word of the language here, where it would otherwise be a factor. */
  isKeyword(): boolean {
    const { cursor } = this;
    const { text } = cursor.token;
    const following = cursor.peek();
    if (!cursor.knowsWords || cursor.isInMatrix || cursor.token.kind !== 'name') return false;
    if (CONNECTIVES.test(text))
      return (
        this.startsOperand(following) ||
        following.text === '{' ||
        (/^where$/i.test(text) && /^[\n:]$/.test(following.text))
      );
    const isTrait =
      TRAITS.has(text.toLowerCase()) && following.text !== '(' && cursor.peek(-1).kind !== 'number';
    return isTrait || ENTRYWISE.test(text) || (/^positive$/i.test(text) && following.kind === 'name');
  }

  startsOperand({ kind, text }: Token): boolean {
    return (
      kind === 'name' || kind === 'number' || ['(', '[', '⟨', '‖', '|', '∑', '√', '𝟏', '𝟙'].includes(text)
    );
  }

  private signed(): Node {
    const { cursor } = this;
    const place = cursor.token;
    let isNegative = false;
    while (cursor.is('+', '-')) isNegative = isNegative !== (cursor.next().text === '-');
    const operand = this.postfix();
    return isNegative ? negated(operand, place) : operand;
  }

  protected postfix(): Node {
    const { cursor } = this;
    let operand = this.atom();
    for (let depth = 1; cursor.is("'", '^T', '^', '.^'); depth++) {
      checkNesting(depth, cursor.token);
      const operator = cursor.next();
      if (operator.text.endsWith('^') && operand.text === '^' && operand.place === cursor.peek(-3))
        throw new InputError('a power of a power can be read two ways. Use brackets.', operator);
      operand = node(
        'call',
        operator.text,
        operator,
        operator.text.endsWith('^') ? [operand, this.exponent()] : [operand],
      );
    }
    return operand;
  }
}

export function negated(operand: Node, place: Token): Node {
  return node('sum', '', place, [operand], [{ ...place, text: '-' }]);
}
