import { type CSSProperties, type JSX, useEffect, useMemo, useRef, useState } from 'react';
import type { Iterate } from '../../../analysis/iterate';
import type { Frame } from '../../figure/Canvas';
import { useInteraction } from '../../figure/interaction';
import type { ShownRun } from '../../figure/shownRun';
import { Rich } from '../../typeset/Rich';
import type { Column } from './columns';
import { IterateRow, RejectedRow, Spacer } from './rows';

/** In ems. */
const ROW = 1.7;
/** Longer tables hold only the rows around the scroll position. */
const WINDOW = 120;

export interface RowChoice {
  /** The row to keep in sight. Unlike the selected one, it does not follow the pointer. */
  chosenK: number | null;
  /** Shows only the rows that fit, around the chosen one, instead of scrolling. */
  isPaged: boolean;
}

interface Props extends RowChoice {
  frame: Frame;
  run: ShownRun;
  columns: Column[];
  selected: Iterate | undefined;
}

export function IterateTable({ frame, run, columns, selected, chosenK, isPaged }: Props): JSX.Element {
  const { hover } = useInteraction();
  const scroller = useRef<HTMLDivElement>(null);
  const [scrolledTo, setScrolledTo] = useState(0);
  // The sort is stable, so a step's rejected trials come before the one that was kept.
  const rows = useMemo(() => [...run.rejected, ...run.iterates].toSorted((a, b) => a.k - b.k), [run]);
  const chosen = chosenK === null ? null : rows.findLastIndex(({ k }) => k <= chosenK);
  const rowHeight = Math.round(ROW * frame.em);
  // Whole rows only, under the heading.
  const fitting = Math.max(1, Math.floor(frame.height / rowHeight) - 1);
  const count = isPaged ? fitting : WINDOW;
  const wanted = isPaged ? fitting * Math.floor((chosen ?? rows.length) / fitting) : scrolledTo;
  const from = Math.max(0, Math.min(wanted, rows.length - count));

  useEffect(() => {
    if (chosen === null) return;
    const element = scroller.current!;
    element.scrollTop = Math.min(
      chosen * rowHeight,
      Math.max(element.scrollTop, (chosen + 2 - fitting) * rowHeight),
    );
  }, [chosen, rowHeight, fitting]);

  return (
    <div
      ref={scroller}
      className="table-scroll"
      style={{ '--row': `${rowHeight}px`, height: (fitting + 1) * rowHeight } as CSSProperties}
      tabIndex={0}
      role="group"
      aria-label="Table of iterates"
      onPointerLeave={() => hover(null)}
      onScroll={({ currentTarget }) =>
        setScrolledTo(20 * Math.floor(currentTarget.scrollTop / rowHeight / 20) - 20)
      }
    >
      <table>
        <thead>
          <tr>
            {[{ title: 'k', isNote: false }, ...columns].map(({ title, isNote }) => (
              <th key={title} scope="col" className={isNote ? 'note' : undefined}>
                <Rich text={title} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {!isPaged && <Spacer rows={from} />}
          {rows
            .slice(from, from + count)
            .map((row, i) =>
              'reason' in row ? (
                <RejectedRow key={from + i} columns={columns} trial={row} />
              ) : (
                <IterateRow
                  key={from + i}
                  columns={columns}
                  iterate={row}
                  measured={run.diagnostics.get(row.k)}
                  isSelected={row === selected}
                />
              ),
            )}
          {!isPaged && <Spacer rows={rows.length - from - count} />}
        </tbody>
      </table>
    </div>
  );
}
