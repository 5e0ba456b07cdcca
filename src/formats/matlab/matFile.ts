import { InputError } from '../../sdp/inputError';
import { checkFileSize } from '../../sdp/limits';
import { unzlib } from '../expand';

// Level 5 MAT-files, which MATLAB writes with -v6 and -v7: only numbers, sparse matrices and structures.

/** The non-zero entries of a real matrix, column by column. */
export interface MatNumbers {
  kind: 'numbers';
  rows: number;
  columns: number;
  isComplex: boolean;
  forEach(visit: (value: number, i: number, j: number) => void): void;
}

export type MatValue = MatNumbers | { kind: 'structure'; fields: Map<string, MatValue> } | { kind: 'other' };

interface Element {
  type: number;
  data: Uint8Array;
}

const DAMAGED = 'the MAT-file is damaged or cut short.';
const HEADER = 128;
const TYPES = { matrix: 14, compressed: 15 };
const CLASSES = { structure: 2, sparse: 5, firstNumeric: 6, lastNumeric: 15 };
const COMPLEX = 0x800;
/** A structure, its K, and K's fields. */
const MAX_DEPTH = 2;

type Getter =
  | 'getInt8'
  | 'getUint8'
  | 'getInt16'
  | 'getUint16'
  | 'getInt32'
  | 'getUint32'
  | 'getFloat32'
  | 'getFloat64'
  | 'getBigInt64'
  | 'getBigUint64';

/** By data type. MATLAB stores doubles in the smallest type that holds them. */
const NUMBER_TYPES: Record<number, [bytes: number, Getter]> = {
  1: [1, 'getInt8'],
  2: [1, 'getUint8'],
  3: [2, 'getInt16'],
  4: [2, 'getUint16'],
  5: [4, 'getInt32'],
  6: [4, 'getUint32'],
  7: [4, 'getFloat32'],
  9: [8, 'getFloat64'],
  12: [8, 'getBigInt64'],
  13: [8, 'getBigUint64'],
};

export function isMatFile(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 19)) === 'MATLAB 5.0 MAT-file';
}

/** The variables of a file, by name. */
export function readMatFile(bytes: Uint8Array): Map<string, MatValue> {
  const order = String.fromCharCode(...bytes.subarray(HEADER - 2, HEADER));
  if (order !== 'IM' && order !== 'MI') throw new InputError(DAMAGED);
  const reader = new MatReader(order === 'IM');
  const variables = new Map<string, MatValue>();
  let size = 0;
  for (const element of reader.elements(bytes.subarray(HEADER))) {
    const content =
      element.type === TYPES.compressed
        ? unzlib(element.data, (more) => checkFileSize(size + more), DAMAGED)
        : null;
    size += content?.length ?? 0;
    const [matrix] = content ? reader.elements(content) : [element];
    if (matrix?.type !== TYPES.matrix) throw new InputError(DAMAGED);
    variables.set(...reader.variable(matrix.data, 0));
  }
  return variables;
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function nameIn(bytes: Uint8Array): string {
  return String.fromCharCode(...bytes.subarray(0, 64)).split('\0')[0];
}

class MatReader {
  constructor(private readonly isLittleEndian: boolean) {}

  *elements(bytes: Uint8Array): Generator<Element> {
    const view = viewOf(bytes);
    for (let at = 0; at < bytes.length;) {
      if (at + 8 > bytes.length) throw new InputError(DAMAGED);
      const tag = view.getUint32(at, this.isLittleEndian);
      // Up to four bytes of data can share eight with their tag.
      const isSmall = tag > 0xffff;
      const [start, length] = isSmall
        ? [at + 4, tag >>> 16]
        : [at + 8, view.getUint32(at + 4, this.isLittleEndian)];
      if (start + length > bytes.length || (isSmall && length > 4)) throw new InputError(DAMAGED);
      yield { type: tag & 0xffff, data: bytes.subarray(start, start + length) };
      at = tag === TYPES.compressed ? start + length : at + 8 * Math.ceil((start + length - at) / 8);
    }
  }

  variable(bytes: Uint8Array, depth: number): [name: string, value: MatValue] {
    if (bytes.length === 0)
      return ['', { kind: 'numbers', rows: 0, columns: 0, isComplex: false, forEach() {} }];
    const parts = this.elements(bytes);
    const next = (): Element => {
      const { value, done } = parts.next();
      if (done) throw new InputError(DAMAGED);
      return value;
    };
    const flags = this.numbers(next()).at(0);
    const kind = flags & 0xff;
    const isKnown = kind === CLASSES.structure || (kind >= CLASSES.sparse && kind <= CLASSES.lastNumeric);
    if (!isKnown || depth > MAX_DEPTH) return ['', { kind: 'other' }];
    const dimensions = this.numbers(next());
    const [rows, columns] = [dimensions.at(0), dimensions.at(1)];
    const name = nameIn(next().data);
    if (!(rows >= 0 && columns >= 0)) throw new InputError(DAMAGED);
    if (dimensions.length > 2 || (kind === CLASSES.structure && rows * columns !== 1))
      return [name, { kind: 'other' }];
    if (kind === CLASSES.structure) return [name, { kind: 'structure', fields: this.fields(next, depth) }];
    const forEach =
      kind === CLASSES.sparse ? this.sparse(next, rows, columns) : this.dense(next, rows, columns);
    return [name, { kind: 'numbers', rows, columns, isComplex: (flags & COMPLEX) !== 0, forEach }];
  }

  private fields(next: () => Element, depth: number): Map<string, MatValue> {
    const width = this.numbers(next()).at(0);
    const names = next().data;
    const fields = new Map<string, MatValue>();
    for (let at = 0; width > 0 && at < names.length; at += width)
      fields.set(nameIn(names.subarray(at, at + width)), this.variable(next().data, depth + 1)[1]);
    return fields;
  }

  private dense(next: () => Element, rows: number, columns: number): MatNumbers['forEach'] {
    const values = this.numbers(next());
    if (values.length !== rows * columns) throw new InputError(DAMAGED);
    return (visit) => {
      for (let k = 0; k < values.length; k++)
        if (values.at(k) !== 0) visit(values.at(k), k % rows, Math.floor(k / rows));
    };
  }

  private sparse(next: () => Element, rows: number, columns: number): MatNumbers['forEach'] {
    const [rowIndices, starts, values] = [next(), next(), next()].map((element) => this.numbers(element));
    return (visit) => {
      for (let j = 0; j < columns; j++) {
        if (starts.at(j + 1) < starts.at(j)) throw new InputError(DAMAGED);
        for (let k = starts.at(j); k < starts.at(j + 1); k++) {
          const i = rowIndices.at(k);
          if (!(Number.isInteger(i) && i >= 0 && i < rows)) throw new InputError(DAMAGED);
          if (values.at(k) !== 0) visit(values.at(k), i, j);
        }
      }
    };
  }

  /** Read in place, so that nothing is allocated for a size that a file merely claims. */
  private numbers({ type, data }: Element): { length: number; at(index: number): number } {
    if (!NUMBER_TYPES[type]) throw new InputError(DAMAGED);
    const [bytes, getter] = NUMBER_TYPES[type];
    const view = viewOf(data);
    const length = Math.floor(data.length / bytes);
    const at = (index: number): number => {
      if (!(index >= 0 && index < length)) throw new InputError(DAMAGED);
      return Number(view[getter](index * bytes, this.isLittleEndian));
    };
    return { length, at };
  }
}
