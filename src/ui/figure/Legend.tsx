import type { JSX } from 'react';
import { Label } from '../typeset/Rich';
import { textWidth } from '../typeset/segments';
import { type Dash, type Marker, Marks, type Tone } from './marks';

export interface LegendItem {
  label: string;
  tone: Tone;
  marker?: Marker;
  dash?: Dash;
  /** Fills of a small square, laid one over the other. */
  swatch?: string[];
}

export interface LegendLayout {
  items: (LegendItem & { x: number; y: number })[];
  height: number;
}

const SAMPLE = 1.45;
const ROW = 1.3;

/** The items whose condition holds. */
export function neededItems(candidates: [condition: unknown, item: LegendItem][]): LegendItem[] {
  return candidates.flatMap(([isNeeded, item]) => (isNeeded ? item : []));
}

export function layOutLegend(items: LegendItem[], width: number, em: number): LegendLayout {
  let [x, row] = [0, 0];
  const placed = items.map((item) => {
    const needed = (SAMPLE + textWidth(item.label)) * em;
    if (x > 0 && x + needed > width) [x, row] = [0, row + 1];
    const at = { ...item, x, y: (row + 0.5) * ROW * em };
    x += needed + 0.6 * em;
    return at;
  });
  return { items: placed, height: (row + 1) * ROW * em };
}

/** Drawn inside the SVG, so that an exported figure takes it along. */
export function Legend({
  layout,
  left,
  top,
  em,
}: {
  layout: LegendLayout;
  left: number;
  top: number;
  em: number;
}): JSX.Element {
  return (
    <g transform={`translate(${left},${top})`}>
      {layout.items.map(({ label, tone, marker, dash, swatch, x, y }) => (
        <g key={label}>
          {swatch?.map((fill) => (
            <rect
              key={fill}
              className="swatch"
              x={x + 0.1 * em}
              y={y - 0.42 * em}
              width={em}
              height={0.84 * em}
              style={{ fill }}
            />
          ))}
          {dash && <path className={`line ${dash} ${tone}`} d={`M${x},${y}h${1.15 * em}`} />}
          {marker && <Marks at={[[x + 0.6 * em, y]]} marker={marker} tone={tone} radius={0.22 * em} />}
          <Label className="quiet" x={x + SAMPLE * em} y={y} text={label} />
        </g>
      ))}
    </g>
  );
}
