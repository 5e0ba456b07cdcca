import { type JSX, memo } from 'react';
import type { Diagnostics, Iterate } from '../../../analysis/iterate';
import type { RejectedTrial } from '../../../analysis/trace';
import { formatCount } from '../../../text/numbers';
import { useInteraction } from '../../figure/interaction';
import type { Column } from './columns';

interface Props {
  columns: Column[];
  iterate: Iterate;
  measured: Diagnostics | undefined;
  isSelected: boolean;
}

export const IterateRow = memo(function IterateRow({
  columns,
  iterate,
  measured,
  isSelected,
}: Props): JSX.Element {
  const { hover, select } = useInteraction();
  const { k, isOutside, isCentred } = iterate;
  const tone = isOutside ? 'outside' : isCentred ? 'path' : 'warning';
  return (
    <tr aria-current={isSelected} onPointerMove={() => hover(k)} onClick={() => select(k)}>
      <th scope="row" className={isOutside ? 'outside' : undefined}>
        {formatCount(k)}
      </th>
      {columns.map(({ title, isNote, text }) => (
        <td key={title} className={isNote ? `note ${tone}` : undefined}>
          {text(iterate, measured)}
        </td>
      ))}
    </tr>
  );
});

/** The reason takes the place of the figures that a trial lacks, where there are enough of them. */
export function RejectedRow({ columns, trial }: { columns: Column[]; trial: RejectedTrial }): JSX.Element {
  const known = columns.filter(({ trialText }) => trialText);
  const rest = columns.filter(({ trialText }) => !trialText);
  const room = rest.reduce((sum, { width }) => sum + width, 0);
  const reason = `rejected: ${trial.reason}`;
  return (
    <tr className="warning" title={reason}>
      <th scope="row">({formatCount(trial.k)})</th>
      {known.map(({ title, trialText }) => (
        <td key={title}>{trialText!(trial)}</td>
      ))}
      {rest.length > 0 && (
        <td className="note" colSpan={rest.length}>
          {room >= 0.45 * reason.length + 1 ? reason : 'rejected'}
        </td>
      )}
    </tr>
  );
}

export function Spacer({ rows }: { rows: number }): JSX.Element | null {
  return rows > 0 ? <tr aria-hidden style={{ height: `calc(${rows} * var(--row))` }} /> : null;
}
