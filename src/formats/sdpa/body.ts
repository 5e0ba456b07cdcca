import { type Shape, storageIndex, upperEntries } from '../../linalg/shape';
import { type SparseMatrix, toSparse } from '../../linalg/sparse';
import { InputError } from '../../sdp/inputError';
import { exactText, plural } from '../../text/numbers';
import { commaHint, isLabel, looksLikeEntry, notANumber, type NumberLine } from './lines';

/** The matrices that a body holds, and how the sparse form numbers them. */
export interface Layout {
  shape: Shape;
  firstNumber: number;
  count: number;
}

export interface Body {
  matrices: SparseMatrix[];
  warnings: string[];
}

/** The matrices of a problem, start or solution file, in sparse or dense form as the content shows. */
export function readBody(lines: NumberLine[], layout: Layout): Body {
  return isDense(lines, layout) ? readDense(lines, layout) : readSparse(lines, layout);
}

function isDense(lines: NumberLine[], { shape, count }: Layout): boolean {
  const fitsDense = lines.reduce((sum, { numbers }) => sum + numbers.length, 0) === count * shape.length;
  const hasBraces = lines.some(({ text }) => text.includes('{'));
  const entryLines = lines.filter(looksLikeEntry).length;
  if (entryLines < lines.length / 2)
    return fitsDense || hasBraces || lines.every(({ numbers }) => numbers.length < 4 || numbers.length > 6);
  // Rows of a dense 5 × 5 block can pass for entries, but hardly for entries that are all in range.
  const isInRange = ({ numbers: [, block, i, j] }: NumberLine): boolean =>
    Math.max(i, j) <= shape.blocks[block - 1]?.size;
  return fitsDense && shape.blocks.some(({ size }) => size === 5) && !lines.every(isInRange);
}

function readSparse(lines: NumberLine[], { shape, firstNumber, count }: Layout): Body {
  const seen = Array.from({ length: count }, () => new Map<number, NumberLine>());
  const repeats: number[] = [];
  for (const entry of lines) {
    const { numbers, rest, line } = entry;
    if (rest !== null && (numbers.length < 5 || !isLabel(rest))) throw notANumber(entry);
    if (numbers.length !== 5) {
      const cause = `an entry is five numbers (matrix, block, row, column, value), but this line has ${numbers.length}.`;
      throw new InputError(cause + commaHint(entry), { line });
    }
    const position = (what: string, value: number, first: number, last: number): number => {
      if (Number.isInteger(value) && value >= first && value <= last) return value - first;
      throw new InputError(
        `${what} ${value} is out of range: it must be a whole number from ${first} to ${last}.`,
        { line },
      );
    };
    const matrix = seen[position('matrix', numbers[0], firstNumber, firstNumber + count - 1)];
    const block = shape.blocks[position('block', numbers[1], 1, shape.blocks.length)];
    const i = position('row', numbers[2], 1, block.size);
    const j = position('column', numbers[3], 1, block.size);
    if (block.isDiagonal && i !== j) {
      throw new InputError(`block ${numbers[1]} is diagonal, so it has no entry (${i + 1}, ${j + 1}).`, {
        line,
      });
    }
    const earlier = matrix.get(storageIndex(block, i, j));
    if (earlier && earlier.numbers[4] !== numbers[4]) {
      const cause = `entry (${i + 1}, ${j + 1}) is ${numbers[4]} here but ${earlier.numbers[4]} on line ${earlier.line}; an entry stands for both triangles.`;
      throw new InputError(cause, { line });
    }
    if (earlier) repeats.push(line);
    matrix.set(storageIndex(block, i, j), entry).set(storageIndex(block, j, i), entry);
  }
  const matrices = seen.map((matrix) => {
    const indices = Int32Array.from(matrix.keys())
      .filter((index) => matrix.get(index)!.numbers[4] !== 0)
      .sort();
    const values = new Float64Array(indices.length);
    indices.forEach((index, at) => (values[at] = matrix.get(index)!.numbers[4]));
    return { indices, values };
  });
  const warning = `${plural(repeats.length, 'entry is', 'entries are')} given twice, first on line ${repeats[0]}, and counted once: an entry stands for both triangles.`;
  return { matrices, warnings: repeats.length > 0 ? [warning] : [] };
}

function readDense(lines: NumberLine[], { shape, firstNumber, count }: Layout): Body {
  const matrices: SparseMatrix[] = [];
  const dense = new Float64Array(shape.length);
  const lineOf = new Int32Array(shape.length);
  const expected = `read as dense SDPA, the file should hold ${plural(count, 'matrix', 'matrices')} of ${plural(shape.length, 'number')}`;
  let filled = 0;
  for (const entry of lines) {
    if (entry.rest !== null && (!isLabel(entry.rest) || /^\*{3,}$/.test(entry.rest))) throw notANumber(entry);
    for (const value of entry.numbers) {
      if (matrices.length === count)
        throw new InputError(`${expected}, but there are more.${commaHint(entry)}`, { line: entry.line });
      lineOf[filled] = entry.line;
      dense[filled++] = value;
      if (filled < shape.length) continue;
      for (const { block, i, j, index, mirror } of upperEntries(shape)) {
        if (dense[index] === dense[mirror]) continue;
        const cause = `block ${block + 1} of matrix ${firstNumber + matrices.length} is not symmetric: (${i + 1}, ${j + 1}) is ${dense[index]} but (${j + 1}, ${i + 1}) is ${dense[mirror]}.`;
        throw new InputError(cause, { line: lineOf[mirror] });
      }
      matrices.push(toSparse(dense));
      filled = 0;
    }
  }
  if (matrices.length === count) return { matrices, warnings: [] };
  const interrupted = lines.find(({ rest }) => rest !== null);
  if (interrupted) throw notANumber(interrupted);
  throw new InputError(`${expected}, but it ends in matrix ${firstNumber + matrices.length}.`, {
    line: lines.at(-1)?.line ?? 1,
  });
}

/** The sparse lines of one matrix. */
export function writeEntries(shape: Shape, number: number, matrix: Float64Array): string[] {
  return upperEntries(shape)
    .filter(({ index }) => matrix[index] !== 0)
    .map(({ block, i, j, index }) => `${number} ${block + 1} ${i + 1} ${j + 1} ${exactText(matrix[index])}`);
}
