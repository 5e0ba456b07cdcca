import { InputError, type Place } from '../../sdp/inputError';
import { checkBlockSizes, checkConstraintCount, checkMagnitude, checkNesting } from '../../sdp/limits';
import { quote } from '../../text/numbers';
import { type Affine, constant, ZERO } from './affine';
import { SUBJECT_TO, type Token, tokenise } from './tokens';
import { addValues, divideValues, multiplyValues, numberOf, scalar, type Value, weight } from './values';

export type Relation = '>=' | '<=' | '=';

export interface Constraint {
  left: Value;
  relation: Relation;
  right: Value;
  place: Place;
}

export interface Model {
  sign: 1 | -1;
  objective: Affine;
  constraints: Constraint[];
  /** In order of first appearance. */
  names: string[];
}

const MAX_LENGTH = 500_000;
/** Coefficient operations; keeps a long chain of operations on a large matrix from freezing the editor. */
const MAX_WORK = 1e7;
const RELATIONS = ['>=', '<=', '=', '>', '<'];

export function parseModel(source: string): Model {
  if (source.length > MAX_LENGTH)
    throw new InputError(
      `a typed problem has a limit of ${MAX_LENGTH} characters. Use SDPA for larger ones.`,
    );
  return new Parser(tokenise(source)).model();
}

/** Recursive descent that folds each expression into affine form as it goes. Nothing is run as code. */
class Parser {
  private at = 0;
  private work = 0;
  /** The brackets that are open, innermost last. */
  private readonly open: Token[] = [];
  private readonly names = new Set<string>();

  constructor(private readonly tokens: Token[]) {}

  model(): Model {
    this.skip('\n');
    const goal = /^(max|min)(imi[sz]e)?$/i.exec(this.token.text);
    if (!goal) throw this.expected('“maximize” or “minimize” to start the problem');
    this.at++;
    this.skip(':', '\n');
    const start = this.token;
    const objective = this.sum(this.tokens.some(({ text }) => text === SUBJECT_TO));
    if (objective.kind !== 'scalar') throw new InputError('the objective must be a scalar.', start);
    const constraints: Constraint[] = [];
    while (this.token.kind !== 'end') {
      if (!this.skip('\n', ',', ';', SUBJECT_TO))
        throw this.expected(constraints.length > 0 ? 'a new line' : '“subject to”');
      this.skip(':', '\n');
      if (this.token.text) constraints.push(...this.chain());
    }
    if (constraints.length === 0) throw this.expected('“subject to” and at least one inequality');
    return {
      sign: goal[1].toLowerCase() === 'max' ? 1 : -1,
      objective: objective.affine,
      constraints,
      names: [...this.names],
    };
  }

  /** a ≤ b, or a ≤ b ≤ c as two constraints. */
  private chain(): Constraint[] {
    const constraints: Constraint[] = [];
    let left = this.sum(true);
    if (this.token.kind === 'newline' && RELATIONS.includes(this.tokens[this.at + 1].text)) this.at++;
    if (!RELATIONS.includes(this.token.text)) throw this.expected('>=, <= or =');
    while (RELATIONS.includes(this.token.text)) {
      const place = this.tokens[this.at++];
      if (!place.text.endsWith('='))
        throw new InputError(
          `a strict inequality has no optimum on its boundary; write ${place.text}=.`,
          place,
        );
      const right = this.sum(false);
      constraints.push({ left, relation: place.text as Relation, right, place });
      left = right;
    }
    return constraints;
  }

  /** With `spansLines`, a next line that starts with + or − carries on the sum. */
  private sum(spansLines: boolean): Value {
    let value = this.product();
    for (;;) {
      if (spansLines && this.token.kind === 'newline' && /^[-+]$/.test(this.tokens[this.at + 1].text))
        this.at++;
      const operator = this.token;
      if (operator.text !== '+' && operator.text !== '-') return value;
      // As in MATLAB, [1 -x] has two entries and [1 - x] has one.
      if (this.isInMatrix && operator.followsSpace && !this.tokens[this.at + 1].followsSpace) return value;
      this.at++;
      if (!this.isInMatrix) this.skip('\n');
      value = this.charge(addValues(value, operator.text === '+' ? 1 : -1, this.product(), operator));
    }
  }

  private product(): Value {
    let value = this.signed();
    for (;;) {
      const next = this.token;
      const isJuxtaposed =
        (next.kind === 'name' || next.text === '(' || next.text === '[') &&
        !(this.isInMatrix && next.followsSpace);
      if (this.take('/')) value = divideValues(value, this.signed(), next);
      else if (this.take('*') || isJuxtaposed) value = multiplyValues(value, this.signed(), next);
      else return value;
      this.charge(value);
    }
  }

  private signed(): Value {
    const start = this.token;
    let sign = 1;
    while (/^[-+]$/.test(this.token.text)) if (this.tokens[this.at++].text === '-') sign = -sign;
    let value = this.atom();
    const caret = this.token;
    if (this.take('^')) {
      const exponent = (this.take('-') ? -1 : 1) * numberOf(this.atom(), 'an exponent', caret);
      value = this.finite(numberOf(value, 'the base of a power', caret) ** exponent, caret);
    }
    return sign === 1 ? value : multiplyValues(scalar(constant(-1)), value, start);
  }

  private atom(): Value {
    const { token } = this;
    if (token.text === '[') return this.bracketed(']', () => this.matrix(token));
    if (token.text === '(') return this.bracketed(')', () => this.sum(true));
    if (token.kind !== 'number' && token.kind !== 'name')
      throw this.expected('a number, a variable or a matrix');
    this.at++;
    if (token.kind === 'number') return this.finite(Number(token.text), token);
    if (token.text === 'I') return { kind: 'identity', affine: constant(1) };
    if (this.token.text === '(' && !this.token.followsSpace) {
      if (token.text !== 'sqrt')
        throw new InputError(
          `${quote(token.text)} is not a known function; only sqrt of a number is. For a product, write *.`,
          token,
        );
      return this.finite(Math.sqrt(numberOf(this.atom(), 'the argument of sqrt', token)), token);
    }
    checkConstraintCount(this.names.add(token.text).size, token);
    return scalar(new Map([[token.text, 1]]));
  }

  /** [a b; c d], with line breaks for semicolons, or [[a, b], [c, d]]. */
  private matrix(bracket: Token): Value {
    this.skip('\n');
    const isNested = this.token.text === '[';
    const cells: { affine: Affine; place: Place }[][] = [];
    do {
      if (isNested && this.token.text !== '[') throw this.expected('“[” to start a row');
      cells.push(isNested ? this.bracketed(']', () => this.row()) : this.row());
      checkBlockSizes([Math.max(cells.length, cells.at(-1)!.length)], bracket);
      this.skip(';', ',', '\n');
    } while (this.token.text !== ']' && this.token.kind !== 'end');
    const ragged = cells.findIndex((row) => row.length !== cells.length);
    if (ragged >= 0 && this.token.text === ']') {
      const cause = `a matrix with ${cells.length} ${cells.length === 1 ? 'row' : 'rows'} must be square, but row ${ragged + 1} has ${cells[ragged].length} ${cells[ragged].length === 1 ? 'entry' : 'entries'}.`;
      throw new InputError(cause, cells[ragged][0].place);
    }
    return {
      kind: 'matrix',
      rows: cells.map((row) => row.map(({ affine }) => affine)),
      places: cells.map((row) => row.map(({ place }) => place)),
    };
  }

  private row(): { affine: Affine; place: Place }[] {
    const cells = [];
    do {
      const place = this.token;
      if (RELATIONS.includes(place.text)) throw new InputError('this “[” is never closed.', this.open.at(-1));
      const entry = this.sum(false);
      if (entry.kind !== 'scalar') throw new InputError('an entry of a matrix must be a scalar.', place);
      cells.push({ affine: entry.affine, place });
      if (!this.take(',') && !this.token.followsSpace && this.token.kind === 'number')
        throw this.expected('a space or a comma');
    } while (![';', '\n', ']', ''].includes(this.token.text));
    return cells;
  }

  private bracketed<Content>(closer: string, read: () => Content): Content {
    const opener = this.tokens[this.at++];
    checkNesting(this.open.push(opener), opener);
    const content = read();
    if (!this.take(closer)) throw new InputError(`this ${quote(opener.text)} is never closed.`, opener);
    this.open.pop();
    return content;
  }

  private finite(value: number, place: Place): Value {
    if (Number.isNaN(value)) throw new InputError('this is not a real number.', place);
    return scalar(value === 0 ? ZERO : constant(checkMagnitude(value, place)));
  }

  private charge(value: Value): Value {
    this.work += weight(value);
    if (this.work > MAX_WORK)
      throw new InputError(
        'this expression is past the limit on arithmetic. Use SDPA for a problem this large.',
        this.token,
      );
    return value;
  }

  private get token(): Token {
    return this.tokens[this.at];
  }

  private get isInMatrix(): boolean {
    return this.open.at(-1)?.text === '[';
  }

  private take(text: string): boolean {
    if (this.token.text !== text) return false;
    this.at++;
    return true;
  }

  private skip(...texts: string[]): boolean {
    const from = this.at;
    while (texts.includes(this.token.text)) this.at++;
    return this.at > from;
  }

  private expected(what: string): InputError {
    const { kind, text } = this.token;
    const found =
      kind === 'end' ? 'the text ends' : kind === 'newline' ? 'the line ends' : `found ${quote(text)}`;
    const isDecimalComma =
      this.tokens[this.at - 2]?.text === ',' && this.tokens[this.at - 1].kind === 'number';
    return new InputError(
      `expected ${what}, but ${found}.${isDecimalComma ? ' Decimals are written with a point.' : ''}`,
      this.token,
    );
  }
}
