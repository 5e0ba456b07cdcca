import { InputError } from '../../sdp/inputError';
import { nameInArray } from '../../text/names';
import { checkUnknownCount, type Model } from '../model/model';
import {
  conjugate,
  IMAGINARY,
  minus,
  NOTHING,
  type Polynomial,
  term,
  times,
  total,
} from '../model/polynomial';
import type { Variables } from './evaluate';
import type { Trait } from './syntax/tree';
import { matrix, type Value } from './values/value';

/** A variable's size and kind, as declared or inferred. */
export interface Declaration {
  rows: number;
  columns: number;
  traits: ReadonlySet<Trait>;
}

const SCALAR: Declaration = { rows: 1, columns: 1, traits: new Set() };

/**
 * What entry (i, j) of a structured matrix must be, given the entries before it; null if it is free. `at` is asked
 * only for entries that come earlier, row by row.
 */
export function boundEntry(
  { columns, traits }: Declaration,
  i: number,
  j: number,
  at: (i: number, j: number) => Polynomial,
): Polynomial | null {
  if (traits.has('diagonal') && i !== j) return NOTHING;
  if (traits.has('skew') && i >= j) return i === j ? NOTHING : minus(NOTHING, at(j, i));
  if (traits.has('hermitian') && i > j) return conjugate(at(j, i));
  if (traits.has('symmetric') && i > j) return at(j, i);
  if (traits.has('toeplitz') && i > 0 && j > 0) return at(i - 1, j - 1);
  if (traits.has('hankel') && i > 0 && j < columns - 1) return at(i - 1, j + 1);
  return null;
}

/** Makes each variable's unknowns when it is first used, so that the axes come in the order of the text. */
export class VariableTable implements Variables {
  readonly values = new Map<string, Value>();

  constructor(
    private readonly model: Model,
    private readonly declarations: ReadonlyMap<string, Declaration | InputError>,
  ) {}

  sizeOf(name: string): number[] {
    const { rows, columns } = this.declarationOf(name);
    return [rows, columns];
  }

  declarationOf(name: string): Declaration {
    const declaration = this.declarations.get(name) ?? SCALAR;
    if (declaration instanceof InputError) throw declaration;
    return declaration;
  }

  valueOf(name: string): Value {
    if (!this.values.has(name)) this.values.set(name, this.create(name));
    return this.values.get(name)!;
  }

  private create(name: string): Value {
    const declaration = this.declarationOf(name);
    const { rows, columns, traits } = declaration;
    checkUnknownCount((rows * columns) / 3);
    const made: Polynomial[] = [];
    const fresh = (i: number, j: number): Polynomial => {
      const label = nameInArray(name, [rows, columns], i, j);
      const isComplex = traits.has('hermitian') ? i !== j : traits.has('complex');
      if (!isComplex) return this.model.newUnknown(label);
      return total([
        this.model.newUnknown(`Re${label}`),
        times(term(IMAGINARY), this.model.newUnknown(`Im${label}`)),
      ]);
    };
    return matrix(rows, columns, (i, j) => {
      made.push(boundEntry(declaration, i, j, (k, l) => made[k * columns + l]) ?? fresh(i, j));
      return made.at(-1)!;
    });
  }
}
