import { type JSX, memo, type PointerEvent, useState } from 'react';
import { toRows } from '../../../linalg/packing';
import type { Shape } from '../../../linalg/shape';
import { formatNumber } from '../../../text/numbers';
import { pointerPixel } from '../../figure/Canvas';
import { tickText } from '../../figure/labels';
import { cellPath } from '../../figure/marks';
import { Label } from '../../typeset/Rich';

interface Props {
  title: string;
  shape: Shape;
  matrix: Float64Array;
  left: number;
  top: number;
  side: number;
  em: number;
}

/** The room above a map for its title, in ems. */
export const TITLE_HEIGHT = 1.5;
const SHADES = 10;
/** The side of a cell, in ems, for an entry with three digits and with two. The type is never made smaller. */
const ROOM = { full: 2.6, tight: 2 };

/** An entry, to the place that suits the `largest` one. */
function entryText(value: number, largest: number, isTight: boolean): string {
  const text = value
    .toFixed((largest >= 10 ? 1 : 2) - Number(isTight && largest >= 0.995))
    .replace(/^-?0(\.0*)?$/, '0');
  return (isTight && largest < 0.995 ? text.replace('0.', '.') : text).replace('-', '−');
}

/** A matrix in colour, with its entries written in wherever they fit; otherwise the pointer reads them out. */
export const HeatMap = memo(function HeatMap({
  title,
  shape,
  matrix,
  left,
  top,
  side,
  em,
}: Props): JSX.Element {
  const [pointed, setPointed] = useState<number[] | null>(null);
  const rows = toRows(shape, matrix);
  const size = matrix.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const power = size === 0 || (size >= 0.1 && size < 100) ? 0 : Math.floor(Math.log10(size));
  const cell = side / shape.order;
  const gridTop = top + TITLE_HEIGHT * em;
  const hasNumbers = cell >= ROOM.tight * em;
  const isTight = cell < ROOM.full * em;

  const paths = new Map<number, string[]>();
  const entries: JSX.Element[] = [];
  for (const { firstRow, size: order, isDiagonal } of shape.blocks) {
    for (let i = firstRow; i < firstRow + order; i++) {
      for (let j = isDiagonal ? i : firstRow; j < (isDiagonal ? i + 1 : firstRow + order); j++) {
        const shade = Math.round((SHADES * rows[i][j]) / (size || 1));
        if (!paths.has(shade)) paths.set(shade, []);
        paths.get(shade)!.push(cellPath(left + j * cell, gridTop + i * cell, cell, cell));
        if (!hasNumbers) continue;
        entries.push(
          <text key={`${i} ${j}`} x={left + (j + 0.5) * cell} y={gridTop + (i + 0.5) * cell} dy="0.32em">
            {entryText(rows[i][j] / 10 ** power, size / 10 ** power, isTight)}
          </text>,
        );
      }
    }
  }

  function point(event: PointerEvent): void {
    const [x, y] = pointerPixel(event);
    setPointed(
      [y - gridTop, x - left].map((offset) =>
        Math.max(0, Math.min(shape.order - 1, Math.floor(offset / cell))),
      ),
    );
  }

  const entry = pointed && rows[pointed[0]]?.[pointed[1]];
  const scale = hasNumbers
    ? power === 0
      ? ''
      : `, ×10^{${power}}`.replace('-', '−')
    : side > 9.5 * em
      ? `, to ±${tickText(size, 1)}`
      : '';
  return (
    <g>
      <Label
        x={left + side / 2}
        y={top + 0.65 * em}
        textAnchor="middle"
        text={
          typeof entry === 'number'
            ? `(${pointed!.map((i) => i + 1).join(', ')}): ${formatNumber(entry)}`
            : title + scale
        }
      />
      {[...paths].map(([shade, cells]) => (
        <path
          key={shade}
          d={cells.join('')}
          className={shade < 0 ? 'entries negative' : 'entries'}
          fillOpacity={((hasNumbers ? 0.6 : 1) * Math.abs(shade)) / SHADES}
          shapeRendering="crispEdges"
        />
      ))}
      <g textAnchor="middle" fontSize={Math.min(Math.max(em, cell / 3.4), 1.4 * em)}>
        {entries}
      </g>
      <rect className="axis faint" x={left} y={gridTop} width={side} height={side} />
      <rect
        className="surface"
        x={left}
        y={gridTop}
        width={side}
        height={side}
        onPointerMove={point}
        onPointerDown={point}
        onPointerLeave={() => setPointed(null)}
      />
    </g>
  );
});
