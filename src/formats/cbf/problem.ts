import { placing } from '../../sdp/inputError';
import { checkBlockSizes } from '../../sdp/limits';
import { entryName } from '../../text/names';
import { quote } from '../../text/numbers';
import { compile } from '../model/compile';
import { addQuadraticCone } from '../model/cones';
import { checkUnknownCount, Model, type Rows, symmetricRows } from '../model/model';
import { addInto, minus, type Monomial, NOTHING, type Polynomial, UNIT } from '../model/polynomial';
import { add, fromDouble, type Real } from '../model/real';
import type { Reading } from '../reading';
import { CbfLines } from './lines';

// The Conic Benchmark Format, versions 1 to 4 (Friberg, Mathematical Programming Computation 8, 2016).

type Sum = Map<Monomial, Real>;

interface Domain {
  cone: string;
  size: number;
  line: number;
}

const CONES = ['F', 'L+', 'L-', 'L=', 'Q', 'QR'];
const OTHER_CONES: [RegExp, string][] = [
  [/POW/, 'power cones'],
  [/^EXP/, 'exponential cones'],
  [/GMEAN/, 'geometric mean cones'],
  [/ONENORM|INFNORM/, '1-norm or ∞-norm cones'],
  [/SVEC/, 'vectorised semidefinite cones'],
];

export function readCbf(text: string, name: string): Reading {
  const lines = new CbfLines(text);
  const model = new CbfReader(lines).read();
  return placing({ line: lines.line }, () => compile(model, name));
}

class CbfReader {
  private readonly model = new Model();
  private readonly objective: Sum = new Map();
  private scalars: Polynomial[] = [];
  private readonly matrices: Rows[] = [];
  private rows: Sum[] = [];
  private readonly inequalities: Sum[][][] = [];
  private readonly domains: { VAR: Domain[]; CON: Domain[] } = { VAR: [], CON: [] };
  /** The sections, and the coordinates in them, that were read. */
  private readonly seen = new Set<string>();

  constructor(private readonly lines: CbfLines) {}

  read(): Model {
    const { lines, model } = this;
    for (let words = lines.next(); words; words = lines.next()) {
      const keyword = words.join(' ');
      if (keyword === 'CHANGE') {
        model.warnings.add('The file holds a sequence of problems. What is solved is the first.');
        break;
      }
      if (this.seen.has(keyword)) throw lines.fault(`the section ${keyword} comes twice.`);
      this.seen.add(keyword);
      placing({ line: lines.line }, () => this.section(keyword));
    }
    if (!this.seen.has('OBJSENSE')) throw lines.fault('the file has no OBJSENSE.');
    model.objective = this.objective;
    this.impose(this.domains.VAR, this.scalars);
    for (const matrix of this.matrices) model.addCone(matrix);
    this.impose(this.domains.CON, this.rows);
    for (const rows of this.inequalities) model.addCone(rows, { line: lines.line });
    if (this.scalars.length > 0)
      model.outputs.push({ name: 'x', rows: this.scalars.map((entry) => [entry]) });
    this.matrices.forEach((rows, k) => model.outputs.push({ name: this.matrixName(k), rows }));
    return model;
  }

  private matrixName(position: number): string {
    return `X${position + 1}`;
  }

  private section(keyword: string): void {
    const { lines, model } = this;
    const list = (fields: number, read: (words: string[]) => void): void => lines.list(fields, keyword, read);
    const orderOf = (word: string): number => {
      const order = lines.whole(word, 'the order');
      checkBlockSizes([...this.matrices, ...this.inequalities].map(({ length }) => length).concat(order), {
        line: lines.line,
      });
      return order;
    };
    const scalar = (word: string): Polynomial =>
      this.scalars[lines.whole(word, 'variable', this.scalars.length)];
    const row = (word: string): Sum => this.rows[lines.whole(word, 'row', this.rows.length)];
    switch (keyword) {
      case 'VER':
        if (lines.whole(lines.words(1, keyword)[0], 'the version') > 4)
          throw lines.fault('only versions 1 to 4 of CBF are known here.');
        return;
      case 'OBJSENSE': {
        const [sense] = lines.words(1, keyword);
        if (!/^(MIN|MAX)$/i.test(sense)) throw lines.fault(`OBJSENSE is MIN or MAX, not ${quote(sense)}.`);
        model.sense = /MAX/i.test(sense) ? 1 : -1;
        return;
      }
      case 'VAR':
        this.scalars = Array.from({ length: this.readDomains(keyword) }, (_, j) =>
          model.newUnknown(entryName('x', [j + 1])),
        );
        return;
      case 'CON':
        this.rows = Array.from({ length: this.readDomains(keyword) }, () => new Map());
        return;
      case 'PSDVAR':
        return list(1, ([order]) =>
          this.matrices.push(model.newSymmetric(this.matrixName(this.matrices.length), orderOf(order))),
        );
      case 'PSDCON':
        return list(1, ([order]) =>
          this.inequalities.push(symmetricRows(orderOf(order), () => new Map()) as Sum[][]),
        );
      case 'INT':
        return list(
          1,
          ([j]) =>
            scalar(j) &&
            model.warnings.add(
              'The file marks variables as integer. That is ignored: what is solved is the continuous relaxation.',
            ),
        );
      case 'PSDVARRANK1':
      case 'PSDCONRANK1':
        return list(1, () =>
          model.warnings.add(
            'The file asks for blocks of rank one. That is ignored: what is solved is the relaxation.',
          ),
        );
      case 'OBJBCOORD':
        return this.add(this.objective, lines.words(1, keyword), UNIT, keyword);
      case 'OBJACOORD':
        return list(2, (words) => this.add(this.objective, words, scalar(words[0]), keyword));
      case 'OBJFCOORD':
        return list(4, (words) => this.addMatrixTerm(this.objective, words, keyword));
      case 'FCOORD':
        return list(5, (words) => this.addMatrixTerm(row(words[0]), words, keyword));
      case 'ACOORD':
        return list(3, (words) => this.add(row(words[0]), words, scalar(words[1]), keyword));
      case 'BCOORD':
        return list(2, (words) => this.add(row(words[0]), words, UNIT, keyword));
      case 'HCOORD':
        return list(5, (words) =>
          this.add(this.entryOf(this.inequalities, words[0], words), words, scalar(words[1]), keyword),
        );
      case 'DCOORD':
        return list(4, (words) =>
          this.add(this.entryOf(this.inequalities, words[0], words), words, UNIT, keyword),
        );
      default:
        this.refuseOtherCone(keyword);
        throw lines.fault(
          `expected the name of a CBF section, but this line reads ${quote(keyword)}. The count above may be too small.`,
        );
    }
  }

  private refuseOtherCone(word: string): void {
    const kind = OTHER_CONES.find(([signature]) => signature.test(word))?.[1];
    if (kind)
      throw this.lines.fault(
        `this file has ${kind}, and only linear, quadratic and semidefinite cones can be solved here. SCS and Clarabel solve the others.`,
      );
  }

  /** The number of variables or rows, once their cones are read. */
  private readDomains(section: 'VAR' | 'CON'): number {
    const { lines } = this;
    const [total, count] = lines.words(2, section).map((word) => lines.whole(word, 'the count'));
    checkUnknownCount(total, { line: lines.line });
    let covered = 0;
    for (let k = 0; k < count; k++) {
      const [cone, word] = lines.words(2, section);
      this.refuseOtherCone(cone);
      const size = lines.whole(word, 'the size');
      if (!CONES.includes(cone)) throw lines.fault(`${quote(cone)} is no cone of CBF.`);
      if (size < (cone === 'QR' ? 2 : cone === 'Q' ? 1 : 0))
        throw lines.fault(`a cone ${cone} cannot have size ${size}.`);
      this.domains[section].push({ cone, size, line: lines.line });
      covered += size;
    }
    if (covered !== total)
      throw lines.fault(
        `the cones of ${section} have ${covered} members in all, but its first line says ${total}.`,
      );
    return total;
  }

  /** The entry that the row and column before the value name. Its mirror image is the same object. */
  private entryOf<Entry>(
    matrices: readonly (readonly (readonly Entry[])[])[],
    which: string,
    words: string[],
  ): Entry {
    const matrix = matrices[this.lines.whole(which, 'matrix', matrices.length)];
    const [i, j] = words.slice(-3, -1).map((word) => this.lines.whole(word, 'index', matrix.length));
    // So that an entry given in both triangles is seen to come twice.
    words.splice(-3, 2, ...[i, j].toSorted((a, b) => a - b).map(String));
    return matrix[i][j];
  }

  /** An entry off the diagonal stands for its mirror image too. */
  private addMatrixTerm(sum: Sum, words: string[], section: string): void {
    const entry = this.entryOf(this.matrices, words.at(-4)!, words);
    this.add(sum, words, entry, section, words.at(-3) !== words.at(-2));
  }

  private add(sum: Sum, words: string[], term: Polynomial, section: string, isDoubled = false): void {
    const coordinate = `${section} ${words.slice(0, -1).map(Number).join(' ')}`;
    if (this.seen.has(coordinate))
      throw this.lines.fault(`this coordinate of ${section} was given before, which CBF does not allow.`);
    this.seen.add(coordinate);
    const value = fromDouble(this.lines.number(words.at(-1)!));
    addInto(sum, isDoubled ? add(value, value) : value, term);
  }

  private impose(domains: readonly Domain[], members: readonly Polynomial[]): void {
    const { model } = this;
    let at = 0;
    for (const { cone, size, line } of domains) {
      const entries = members.slice(at, (at += size));
      const place = { line };
      if (cone[0] === 'Q') addQuadraticCone(model, entries, cone === 'QR', place);
      else if (cone === 'L=') for (const residual of entries) model.equalities.push({ residual, place });
      else if (cone !== 'F')
        for (const entry of entries) model.addCone([[cone === 'L+' ? entry : minus(NOTHING, entry)]], place);
    }
  }
}
