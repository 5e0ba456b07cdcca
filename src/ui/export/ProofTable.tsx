import type { JSX } from 'react';
import { type Inequality, inequalityState } from '../../analysis/proof';
import { formatNumber } from '../../text/numbers';
import { Label } from '../typeset/Rich';
import { lightMathematics } from './lightMathematics';

/** Where each column starts and the last one ends, in the table's own ems. */
const COLUMNS = { formula: 3.1, relation: 21.4, state: 27.7, end: 35.8 };
const ROW = 2;

export const PROOF_WIDTH = COLUMNS.end;

interface Props {
  inequalities: Inequality[];
  left: number;
  top: number;
  em: number;
}

/** The Step view's table as a drawing. */
export function ProofTable({ inequalities, left, top, em }: Props): JSX.Element {
  return (
    <g transform={`translate(${left},${top})`} fontSize={em}>
      {inequalities.map((inequality, row) => {
        const { source, tex, left: less, right: more } = inequality;
        const state = inequalityState(inequality);
        const y = (row + 0.5) * ROW * em;
        const isMoot = state !== 'holds' && state !== 'fails';
        return (
          <g key={source} className={isMoot ? 'quiet' : 'ink'}>
            {row > 0 && <path className="grid" d={`M0,${row * ROW * em}h${COLUMNS.end * em}`} />}
            <text className="quiet" y={y} dy="0.3em">
              {source}
            </text>
            <Label x={COLUMNS.formula * em} y={y} text={tex.map(lightMathematics).join(' ≤ ')} />
            <Label x={(COLUMNS.relation - 0.6) * em} y={y} textAnchor="end" text={formatNumber(less, 2)} />
            <Label x={COLUMNS.relation * em} y={y} textAnchor="middle" text={less <= more ? '≤' : '>'} />
            <Label x={(COLUMNS.relation + 0.6) * em} y={y} text={formatNumber(more, 2)} />
            <Label
              x={COLUMNS.state * em}
              y={y}
              text={state}
              {...(state === 'fails' && { className: 'warning', fontWeight: 600 })}
            />
          </g>
        );
      })}
    </g>
  );
}
