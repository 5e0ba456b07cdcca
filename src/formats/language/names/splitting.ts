import { InputError } from '../../../sdp/inputError';
import { GREEK } from '../../../text/names';
import { quote } from '../../../text/numbers';
import { spend } from '../../model/budget';
import { isCall, juxtaposed, node, type Node, nodesOf, type Parsed, treesOf } from '../syntax/tree';
import { appliedName, canonical, involvesArray, looksLikeMatrix, numbered } from './spelling';

const LONGEST = 24;
/** One letter, perhaps numbered. */
const SIMPLE = /^\p{L}(_?\d+){0,2}$/u;
const LOOP_ENTRY = /^\p{L}(_[ijkl]{1,2})$/u;

/** Reads PA as P times A, and xy as x times y, where the text knows those names and not these. */
export class Splitter {
  private readonly known = new Set(['I', 'i']);
  private readonly arrays = new Set(['I']);
  /** In a text with polynomials, the names that are raised to a power. */
  private readonly powered = new Set<string>();
  private readonly indices = new Set<string>();
  private readonly found = new Map<string, string[]>();

  constructor(parsed: Parsed) {
    const { goal, statements } = parsed;
    const parts = treesOf(parsed).flatMap((tree) => nodesOf(tree));
    const names = parts.flatMap((part) =>
      /^(name|index)$/.test(part.kind) ? part.text : (appliedName(part) ?? []),
    );
    for (const name of names) if (SIMPLE.test(name) || GREEK.has(name)) this.known.add(canonical(name));
    for (const { kind, args } of parts)
      if (kind === 'loop') for (const { text } of args[0].args) this.indices.add(text);
    if (statements.some((statement) => statement.kind === 'membership' && statement.traits.has('sos')))
      for (const part of parts)
        if (isCall(part, '^') && part.args[0].kind === 'name')
          this.powered.add(/\p{L}[\d_]*$/u.exec(canonical(part.args[0].text))![0]);

    const hasSections = statements.some(
      (statement) => statement.kind === 'relation' && statement.section === 'constraints',
    );
    const uses = new Map<string, number>();
    for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
    for (const statement of statements) {
      const { tree } = statement;
      if (statement.kind === 'membership') {
        if (tree.kind === 'name' && !statement.traits.has('sos')) this.known.add(canonical(tree.text));
        continue;
      }
      const name = tree.args[0].kind === 'name' ? tree.args[0].text : appliedName(tree.args[0]);
      if (!name || !tree.operators[0].text.match(/^:?=$/)) continue;
      // Among the constraints, Ax = b defines nothing.
      const isData = statement.section === 'data' && (goal !== null || hasSections || uses.get(name)! > 1);
      if (isData || tree.operators[0].text === ':=') this.known.add(canonical(name));
      if (involvesArray(tree.args[1], this.arrays)) this.arrays.add(canonical(name));
    }
    // An objective of one word is a name, unless it starts with data.
    const word = goal?.objective.kind === 'name' ? goal.objective.text : '';
    if (word && !this.arrays.has(word[0])) this.known.add(canonical(word));
  }

  /** The tree with each name in its one spelling, and those that are products taken apart. */
  split(tree: Node): Node {
    return juxtaposed(this.factors(tree));
  }

  private factors(tree: Node): Node[] {
    if (isCall(tree, "'", '^T', '^', '.^')) {
      // In PA' and xy^2 the mark belongs to the last factor.
      const factors = this.factors(tree.args[0]);
      return factors.with(-1, {
        ...tree,
        args: [factors.at(-1)!, ...tree.args.slice(1).map((arg) => this.split(arg))],
      });
    }
    const args = tree.args.map((arg) => this.split(arg));
    const applied = appliedName(tree);
    if (!applied && tree.kind !== 'name' && tree.kind !== 'index') return [{ ...tree, args }];
    const pieces = this.piecesOf(applied ?? tree.text, tree);
    const last = { ...tree, text: pieces.at(-1) + (applied ? '()' : ''), args };
    return [...pieces.slice(0, -1).map((piece) => node('name', piece, tree.place)), last];
  }

  private piecesOf(name: string, { place }: Node): string[] {
    const isEntry =
      name.length > 1 && name.split('').every((letter, at) => at === 0 || this.indices.has(letter));
    if (this.known.has(canonical(name)) || SIMPLE.test(name) || isEntry || name.length > LONGEST)
      return [canonical(name)];
    if (!this.found.has(name)) {
      const ways = this.ways(name, 0);
      const readings =
        ways.length > 0 ? ways : this.ways(name, 1).filter((pieces) => this.isPlausible(pieces));
      if (readings.length > 1) {
        const [first, second] = readings.map((pieces) => pieces.join('*'));
        throw new InputError(
          `${quote(name)} can be read as ${first} or as ${second}. Write the product with *.`,
          place,
        );
      }
      this.found.set(name, readings[0] ?? [canonical(name)]);
    }
    return this.found.get(name)!;
  }

  /** The ways to cut `name` into known pieces and `strangers` letters that are not. */
  private ways(name: string, strangers: number): string[][] {
    spend(10 * name.length);
    if (name === '') return strangers === 0 ? [[]] : [];
    return Array.from({ length: name.length }, (_, i) => i + 1).flatMap((end) => {
      const piece = canonical(name.slice(0, end));
      const left = this.isKnown(piece) ? strangers : SIMPLE.test(piece) ? strangers - 1 : -1;
      if (left < 0 || /[\d_]/.test(name[end] ?? '') || LOOP_ENTRY.test(name.slice(0, end + 1))) return [];
      return this.ways(name.slice(end), left).map((rest) => [piece, ...rest]);
    });
  }

  private isKnown(piece: string): boolean {
    return (
      this.known.has(piece) ||
      this.powered.has(piece) ||
      LOOP_ENTRY.test(piece) ||
      this.known.has(numbered(piece)?.stem ?? '')
    );
  }

  /** A letter met nowhere else is a factor in Ax, XA or ax^2, but not in “lb”. */
  private isPlausible(pieces: readonly string[]): boolean {
    const at = pieces.findIndex((piece) => !this.isKnown(piece));
    const isSymbol =
      looksLikeMatrix(pieces[at]) || /^[α-ω]/.test(pieces[at]) || looksLikeMatrix(pieces[at + 1] ?? '');
    const follows = (piece = ''): boolean => this.arrays.has(piece) && looksLikeMatrix(piece);
    return (
      follows(pieces[at - 1]) ||
      (pieces.length === 2 && pieces.every((piece) => /^[A-Z]$/.test(piece))) ||
      (isSymbol && this.arrays.has(pieces[at + 1]) && pieces.length === 2) ||
      (at === 0 && pieces.length > 1 && pieces.slice(1).every((piece) => this.powered.has(piece)))
    );
  }
}
