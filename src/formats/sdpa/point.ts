import { toDense } from '../../linalg/sparse';
import type { PointParts } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { exactText } from '../../text/numbers';
import { readBody, writeEntries } from './body';
import { LineReader } from './lines';

/** An SDPA start (.ini, .ini-s) or a CSDP solution: x = −y, then matrix 1, our Z, and matrix 2, our X. */
export function readSdpaPoint(text: string, { shape, A }: Problem): PointParts {
  const reader = new LineReader(text);
  const y = Float64Array.from(reader.list(A.length, 'the vector x'), (value) => 0 - value);
  const lines = [reader.require('its first matrix entry'), ...reader.remaining()];
  const [Z, X] = readBody(lines, { shape, firstNumber: 1, count: 2 }).matrices.map((matrix) =>
    toDense(matrix, shape.length),
  );
  return { X, y, Z };
}

export function writeCsdpSolution({ shape }: Problem, { X, y, Z }: PointParts): string {
  const entries = [...writeEntries(shape, 1, Z), ...writeEntries(shape, 2, X)];
  const x = Array.from(y, (value) => exactText(-value)).join(' ');
  return `${x}\n${entries.length > 0 ? entries.join('\n') : '1 1 1 1 0'}\n`;
}
