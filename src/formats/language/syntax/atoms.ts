import { InputError } from '../../../sdp/inputError';
import { quote } from '../../../text/numbers';
import { RELATIONS } from './cursor';
import { ExpressionParser, negated } from './expressions';
import { parseLoops, parseSeriesLoops } from './loops';
import { parseList, parseMatrix, parseSet } from './matrices';
import type { Token } from './tokens';
import { juxtaposed, type Node, node } from './tree';
import { functionNamed, PREFIX_FUNCTIONS } from './words';

const NORMS = new Map(
  Object.entries({
    2: 'norm',
    op: 'norm',
    f: 'norm_fro',
    fro: 'norm_fro',
    1: 'norm_1',
    inf: 'norm_inf',
    '∞': 'norm_inf',
    '*': 'norm_nuc',
    nuc: 'norm_nuc',
    tr: 'norm_nuc',
  }),
);

/** Numbers, names, calls and everything in brackets. */
export class Parser extends ExpressionParser {
  protected atom(): Node {
    const { cursor } = this;
    const { token } = cursor;
    if (token.kind === 'number') return node('number', cursor.next().text, token);
    if (token.kind === 'name') return this.named();
    if (this.opensKet()) return this.ket();
    switch (token.text) {
      case '[':
        return parseMatrix(cursor, this);
      case '{':
        return parseSet(cursor, this);
      case '(':
        return parseList(cursor, this);
      case '⟨':
      case '<':
        return this.opensBra() ? this.bra() : this.innerProduct();
      case '‖':
        return this.norm();
      case '|':
        return node('call', 'abs', token, [cursor.bracketed('|', () => this.sum())]);
      case '∑':
        return this.series('sum', cursor.next());
      case '√':
        return node('call', 'sqrt', cursor.next(), [cursor.nested(() => this.atom())]);
      case '𝟏':
        return node('builtin', 'ones', cursor.next());
      case '𝟙':
        return node('name', token.text, cursor.next());
      default:
        throw cursor.expected('a number, a variable or a matrix');
    }
  }

  protected exponent(): Node {
    const { cursor } = this;
    const place = cursor.token;
    if (cursor.is('{')) return cursor.bracketed('}', () => this.sum());
    const isNegative = cursor.take('-');
    const exponent =
      cursor.token.kind === 'name' && !functionNamed(cursor.token.text)
        ? this.name()
        : cursor.nested(() => this.atom());
    return isNegative ? negated(exponent, place) : exponent;
  }

  /** The index of a loop or a slice: an expression, `a:b`, `a..b` or `:`. */
  index(): Node {
    const { cursor } = this;
    const place = cursor.token;
    if (cursor.take(':')) return node('range', '', place);
    const first = this.sum();
    const isRange =
      cursor.is('..') ||
      (cursor.is(':') && !cursor.peek().followsSpace) ||
      (cursor.is(':') && cursor.token.followsSpace);
    return isRange && cursor.next() ? node('range', '', place, [first, this.sum()]) : first;
  }

  private indices(closer: string): Node[] {
    return this.cursor.bracketed(closer, () => {
      const list = [this.index()];
      while (this.cursor.take(',')) list.push(this.index());
      return list;
    });
  }

  /** The word or number of a subscript such as _{12} or _F, if it is no more than that. */
  private simpleSubscript(): string | null {
    const { cursor } = this;
    if (!cursor.is('_')) return null;
    const isBraced = cursor.peek().text === '{';
    const inside = isBraced ? cursor.ahead(2) : [cursor.peek()];
    const text = inside.map((token) => token.text).join('');
    const isOneWord =
      inside.every((token, i) => i === 0 || !token.followsSpace) && /^([\p{L}\d]+|[*∞])$/u.test(text);
    if (!isOneWord) return null;
    cursor.at += inside.length + (isBraced ? 3 : 1);
    return text;
  }

  /** X_{12} is the name X_12. */
  private name(): Node {
    const place = this.cursor.next();
    const subscript = this.simpleSubscript();
    return node('name', subscript ? `${place.text}_${subscript}` : place.text, place);
  }

  private named(): Node {
    const { cursor } = this;
    const start = cursor.at;
    const { text, place } = this.name();
    const isSpaced = cursor.token.followsSpace;
    const hasOperand =
      cursor.knowsWords && this.startsOperand(cursor.token) && !cursor.isAtNewCell && !this.isKeyword();

    const series = /^(sum|Σ|max|min)(?:_([ijkl]+))?$/.exec(text);
    if (series && (series[2] ? hasOperand || cursor.is('<') : cursor.is('_') && this.bindsIndices(text))) {
      cursor.at = start + 1;
      return this.series(series[1].replace('Σ', 'sum'), place);
    }
    if (cursor.is('_') && cursor.next()) {
      if (!cursor.is('{')) throw cursor.expected('a subscript');
      return node('index', text, place, this.indices('}'));
    }

    const part = /^tr_([AB12])$/i.exec(text)?.[1];
    if (part && hasOperand)
      return node('call', 'partial_trace', place, [...this.operands(), partNumber(part, place)]);
    const name = functionNamed(text);
    const isPrefix = name && PREFIX_FUNCTIONS.includes(name) && hasOperand && cursor.token.kind !== 'number';
    const isApplied = cursor.is('(', '{') && (!isSpaced || (cursor.knowsWords && !cursor.isInMatrix));
    if (name && (isPrefix || isApplied)) return this.call(name, place);
    if (cursor.is('(') && !isSpaced) return node('call', `${text}()`, place, this.indices(')'));
    if (cursor.is('[') && !isSpaced && this.holdsIndices())
      return node('index', text, place, this.indices(']'));
    return node('name', text, place);
  }

  /** Σ_{i=1}^n is a sum, but Σ_{i,j} with nothing after it is an entry. */
  private bindsIndices(word: string): boolean {
    const inside = this.cursor.ahead(2);
    return (
      word !== 'Σ' ||
      inside.some(({ text }) => /^(in|∈)$/.test(text) || RELATIONS.includes(text)) ||
      this.startsOperand(this.cursor.peek(inside.length + 3))
    );
  }

  /** X[1, 2] is an entry, but x[1 2; 2 1] is x times a matrix. */
  private holdsIndices(): boolean {
    const { cursor } = this;
    const inside = cursor.ahead(1);
    const isGap = (token: Token, i: number): boolean =>
      i > 0 && token.followsSpace && /[\p{L}\d)\]]$/u.test(inside[i - 1].text) && this.startsOperand(token);
    return (
      cursor.peek().text !== '[' && !inside.some((token, i) => /^[;\n]$/.test(token.text) || isGap(token, i))
    );
  }

  private call(name: string, place: Token): Node {
    const { cursor } = this;
    if (!cursor.is('(', '{')) return node('call', name, place, this.operands());
    return cursor.bracketed(cursor.is('(') ? ')' : '}', () => {
      const args = [this.sum(true)];
      if (cursor.is('for') && /^(sum|max|min)$/.test(name) && cursor.next())
        return node('series', name, place, [args[0], ...parseLoops(cursor, this)]);
      if (name === 'norm' && cursor.take(',')) return node('call', this.normNamed(), place, args);
      while (cursor.take(',')) args.push(this.sum(true));
      return node('call', name, place, args);
    });
  }

  /** The one argument of tr X, tr(X) or tr[ρ H]. */
  private operands(): Node[] {
    const { cursor } = this;
    if (cursor.is('(')) return [parseList(cursor, this)];
    const isGroup =
      cursor.is('[') &&
      !cursor
        .ahead(1)
        .some(
          ({ kind, text }, i, all) =>
            /^[,;\n]$/.test(text) || (kind === 'number' && all[i + 1]?.kind === 'number'),
        );
    return [isGroup ? cursor.bracketed(']', () => this.sum()) : cursor.nested(() => this.product(true))];
  }

  private normNamed(): string {
    const { cursor } = this;
    cursor.take("'");
    const place = cursor.next();
    cursor.take("'");
    return normOf(place.text, place);
  }

  private norm(): Node {
    const { cursor } = this;
    const place = cursor.token;
    const inside = cursor.bracketed('‖', () => this.sum());
    // Both ‖x‖_2^2 and ‖x‖^2_2 are written.
    const caret =
      cursor.is('^') && (cursor.peek(2).text === '_' || cursor.peek(4).text === '_') ? cursor.next() : null;
    const exponent = caret && this.exponent();
    const norm = node('call', normOf(this.simpleSubscript() ?? '2', cursor.peek(-1)), place, [inside]);
    return exponent ? node('call', '^', caret, [norm, exponent]) : norm;
  }

  private series(operation: string, place: Token): Node {
    const { cursor } = this;
    const loops = parseSeriesLoops(cursor, this, place, () => this.exponent());
    return node('series', operation, place, [cursor.nested(() => this.pairing()), ...loops]);
  }

  /** 0.25 <L, X> is a product, but 0 < x, y > 0 is two inequalities. */
  protected opensInnerProduct(): boolean {
    const { cursor } = this;
    if (this.opensBra()) return true;
    const level = cursor.ahead(1);
    const end = level.findIndex(({ text }) => RELATIONS.includes(text));
    if (end < 0 || level.slice(0, end).filter(({ text }) => text === ',').length !== 1) return false;
    if (level[end].text === '>') return !this.startsOperand(level[end + 1] ?? level[end]);
    return (
      level[end].text === '>=' &&
      !level[end].followsSpace &&
      cursor.token.followsSpace &&
      !level[0].followsSpace
    );
  }

  private innerProduct(): Node {
    const { cursor } = this;
    const place = cursor.token;
    const args = cursor.bracketed(place.text === '<' ? '>' : '⟩', () => {
      const left = this.sum();
      if (!cursor.take(',')) throw cursor.expected('a comma, as in <A, X>');
      const right = this.sum();
      // <A,X>=1 was taken for a ≥.
      if (place.text === '<' && cursor.is('>=')) {
        const rest = cursor.peek().text === '=' ? [] : [{ ...cursor.token, text: '=' }];
        cursor.tokens.splice(cursor.at, 1, { ...cursor.token, text: '>' }, ...rest);
      }
      return [left, right];
    });
    return node('call', 'dot', place, args);
  }

  private opensBra(): boolean {
    const { cursor } = this;
    return (
      cursor.peek(2).text === '|' &&
      cursor.closer !== '|' &&
      (cursor.is('⟨') || !cursor.peek().followsSpace) &&
      /^[\p{L}\d+-]/u.test(cursor.peek().text)
    );
  }

  /** |ψ⟩ is the vector ψ; |01⟩ and |+⟩ are states of qubits. */
  private ket(): Node {
    const { cursor } = this;
    const label = cursor.peek();
    cursor.at += 3;
    return node('call', 'ket', label, [node(label.kind === 'name' ? 'name' : 'number', label.text, label)]);
  }

  private bra(): Node {
    const { cursor } = this;
    const bra = node('call', "'", cursor.token, [this.ket()]);
    if (cursor.peek().text !== '⟩') return bra;
    // ⟨φ|ψ⟩ shares its bar.
    cursor.at--;
    return juxtaposed([bra, this.ket()]);
  }
}

function normOf(subscript: string, place: Token): string {
  const name = NORMS.get(subscript.toLowerCase());
  if (!name)
    throw new InputError(
      `${quote(subscript)} names no norm that is known here: use 1, 2, inf, F or *.`,
      place,
    );
  return name;
}

/** Which of two systems A, B, 1 or 2 names. */
export function partNumber(label: string, place: Token): Node {
  return node('number', /[A1]/i.test(label) ? '1' : '2', place);
}
