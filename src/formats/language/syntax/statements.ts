import { InputError } from '../../../sdp/inputError';
import { checkNesting } from '../../../sdp/limits';
import { Parser } from './atoms';
import { isAtUnmarkedLoop, startsBareLoop } from './bareLoops';
import { Cursor, RELATIONS } from './cursor';
import { withoutLabels } from './labels';
import { parseLoops } from './loops';
import { SUBJECT_TO, type Token } from './tokens';
import { parseLeadingTraits, parseTraits } from './traits';
import { type Goal, type Node, node, type Parsed, type Relation, type Statement, type Trait } from './tree';
import { DECLARES, DEFINES, ENTRYWISE, GOAL } from './words';

/** Without `knowsWords`, every name but the goal and `sqrt` is a variable. */
export function parse(tokens: readonly Token[], knowsWords: boolean): Parsed {
  return new StatementParser(new Cursor(knowsWords ? withoutLabels(tokens) : [...tokens], knowsWords)).all();
}

class StatementParser {
  private readonly parser: Parser;
  private goal: Goal | null = null;
  private readonly statements: Statement[] = [];
  private section: Relation['section'] = 'data';
  /** Set to the end of the line by `find` and `variable`, after which a bare name is a statement. */
  private isDeclaring = false;
  /** The `for` blocks that are open. */
  private readonly blocks: Node[][] = [];

  constructor(private readonly cursor: Cursor) {
    this.parser = new Parser(cursor);
  }

  all(): Parsed {
    const { cursor } = this;
    this.separators();
    while (cursor.token.kind !== 'end') {
      this.statement();
      if (!this.separators() && !cursor.is('') && !this.parser.isKeyword())
        throw cursor.expected(this.statements.length > 0 ? 'a new line' : '“subject to”');
    }
    if (this.blocks.length > 0)
      throw new InputError('this “for” has no “end”.', this.blocks.at(-1)![0].place);
    return { goal: this.goal, statements: this.statements };
  }

  private separators(): boolean {
    const { cursor } = this;
    const from = cursor.at;
    for (;;) {
      if (cursor.is('\n', ';', SUBJECT_TO)) this.isDeclaring = false;
      if (cursor.is(SUBJECT_TO) || this.isWord(/^st$/i)) this.section = 'constraints';
      else if (!cursor.is('\n', ',', ';', ':', '.') && !this.isWord(/^and$/)) return cursor.at > from;
      cursor.next();
    }
  }

  /** Whether one of these words is next, with something after it that a variable could not have. */
  private isWord(words: RegExp): boolean {
    const { cursor } = this;
    if (!cursor.knowsWords || cursor.token.kind !== 'name' || !words.test(cursor.token.text)) return false;
    const following = cursor.peek();
    return (
      (this.parser.startsOperand(following) && (following.followsSpace || following.kind === 'name')) ||
      following.text === ':' ||
      (following.text === '\n' && !RELATIONS.includes(cursor.peek(2).text))
    );
  }

  private statement(): void {
    const { cursor } = this;
    if (this.skipToGoal()) return this.readGoal();
    if (this.blocks.length > 0 && cursor.take('end')) return void this.blocks.pop();
    if (this.isWord(/^for$/i)) return this.loopedStatement();
    if (this.isWord(DEFINES) || this.isWord(DECLARES)) {
      const word = cursor.next().text;
      this.isDeclaring = DECLARES.test(word);
      if (!this.isDeclaring) this.section = 'data';
      else if (/^find$/i.test(word)) this.section = 'constraints';
      cursor.skip(':', '\n');
      if (/^find$/i.test(word) && cursor.is(SUBJECT_TO)) return;
    }
    this.constraint();
  }

  /** Passes the label of “p* = min …”. */
  private skipToGoal(): boolean {
    const { cursor } = this;
    if (this.goal) return false;
    const isGoal = (distance: number): boolean =>
      GOAL.test(cursor.peek(distance).text) && !/^[<>:]?=$/.test(cursor.peek(distance + 1).text);
    if (isGoal(0)) return true;
    const label = [2, 3, 4, 5, 6].find(
      (distance) =>
        /^:?=$/.test(cursor.peek(distance - 1).text) &&
        isGoal(distance) &&
        cursor.peek(distance + 1).text !== '(',
    );
    if (label === undefined || cursor.peek(label).line !== cursor.token.line) return false;
    cursor.at += label;
    return true;
  }

  private readGoal(): void {
    const { cursor } = this;
    const sense = /^(max|sup)/i.test(cursor.next().text) ? 1 : -1;
    this.section = 'constraints';
    if (cursor.take('_')) {
      this.isDeclaring = true;
      cursor.bracketed('}', () => {
        do this.constraint();
        while (cursor.take(',', ':', ';'));
      });
      this.isDeclaring = false;
    }
    if (cursor.is('{')) return cursor.bracketed('}', () => this.setBuilder(sense));
    cursor.skip(':', '\n', ',', '.');
    this.objective(sense);
  }

  /** min { f : constraints }. */
  private setBuilder(sense: 1 | -1): void {
    this.objective(sense);
    while (this.cursor.skip(':', ',', ';', '\n', SUBJECT_TO) && !this.cursor.is('}')) this.constraint();
  }

  private objective(sense: 1 | -1): void {
    const { cursor } = this;
    const start = cursor.token.offset;
    // Without “subject to”, a line that starts with − may be a constraint.
    const nextLine = cursor.ahead(
      cursor.tokens.slice(cursor.at).findIndex(({ kind }) => kind === 'newline') + 1,
    );
    const isCarriedOn = cursor.knowsWords && !nextLine.some(({ text }) => RELATIONS.includes(text));
    const objective = this.parser.sum(isCarriedOn || cursor.tokens.some(({ text }) => text === SUBJECT_TO));
    this.goal = { sense, objective, span: [start, cursor.peek(-1).offset + cursor.peek(-1).length] };
  }

  /** `for i = 1..n: statement`, or a block that `end` closes. */
  private loopedStatement(): void {
    const { cursor } = this;
    checkNesting(this.blocks.length + 1, cursor.next());
    this.blocks.push(parseLoops(cursor, this.parser));
    if (!cursor.take(':', ',')) return;
    cursor.skip('\n');
    this.statement();
    this.blocks.pop();
  }

  /** One relation or description, for each of the subjects in `x, y >= 0`. */
  private constraint(): void {
    const { cursor, parser } = this;
    const leading = parseLeadingTraits(cursor);
    this.isDeclaring ||= leading.length > 0;
    const subjects = [parser.sum(true)];
    while (cursor.is(',') && subjects.at(-1)!.kind !== 'number' && cursor.next())
      subjects.push(parser.sum(true));
    if (RELATIONS.includes(cursor.peek().text) && !this.isDeclaring) cursor.take('\n');
    const made =
      cursor.is(...RELATIONS) && leading.length === 0
        ? this.relations(subjects)
        : this.memberships(subjects, leading);
    const loops = [...this.blocks.flat(), ...this.trailingLoops()];
    for (const statement of made) this.statements.push({ ...statement, loops });
  }

  private relations(subjects: Node[]): Statement[] {
    const { cursor, section } = this;
    const chain = this.parser.chain(subjects[0]);
    if (cursor.is('(') || cursor.is(',')) if (ENTRYWISE.test(cursor.peek().text)) cursor.next();
    const isEntrywise = ENTRYWISE.test(cursor.token.text) && Boolean(cursor.next());
    return subjects.map((subject) => ({
      kind: 'relation',
      tree: { ...chain, args: chain.args.with(0, subject) },
      loops: [],
      isEntrywise,
      section,
    }));
  }

  private memberships(subjects: Node[], leading: readonly Trait[]): Statement[] {
    const { cursor, parser } = this;
    if (cursor.is('in', '∈') && cursor.peek().text === '[') return this.intervals(subjects);
    const isDescribed = cursor.is('∈', ':') || parser.isKeyword() || cursor.token.kind === 'number';
    const isSizeOnly = cursor.token.kind === 'number' && !/^(x\d+|\*)$/.test(cursor.peek().text);
    if (!this.isDeclaring && (!isDescribed || isSizeOnly || cursor.is('for')))
      throw cursor.expected('>=, <= or =');
    cursor.take(':');
    const { traits, sizes } = parseTraits(cursor, leading);
    return subjects.map((subject) => {
      // CVX writes “variable X(3, 3)”.
      const isSized =
        this.isDeclaring && subject.kind === 'call' && subject.text.endsWith('()') && !traits.has('sos');
      const tree = isSized ? node('name', subject.text.slice(0, -2), subject.place) : subject;
      return { kind: 'membership', tree, loops: [], traits, sizes: isSized ? subject.args : sizes };
    });
  }

  /** x ∈ [a, b]. */
  private intervals(subjects: Node[]): Statement[] {
    const { cursor } = this;
    const below = { ...cursor.next(), text: '<=' };
    const { args, place } = this.parser.sum();
    if (args.length !== 1 || args[0].args.length !== 2)
      throw new InputError('an interval has two ends, as in [0, 1].', place);
    const [low, high] = args[0].args;
    return subjects.map((subject) => ({
      kind: 'relation',
      tree: node('chain', '', subject.place, [low, subject, high], [below, below]),
      loops: [],
      isEntrywise: true,
      section: 'constraints',
    }));
  }

  private trailingLoops(): Node[] {
    const { cursor } = this;
    const isFor = (distance: number): boolean =>
      /^(for|forall|∀)$/.test(cursor.peek(distance).text) &&
      this.parser.startsOperand(cursor.peek(distance + 1));
    if (!cursor.knowsWords) return [];
    const loops = (): Node[] => parseLoops(cursor, this.parser);
    if (isAtUnmarkedLoop(cursor)) return cursor.is('(') ? cursor.bracketed(')', loops) : loops();
    if (cursor.is(',') && isFor(1)) cursor.next();
    if (!isFor(0) && !(cursor.is(',') && startsBareLoop(cursor, 1))) return [];
    cursor.next();
    return loops();
  }
}
