import { type JSX, memo, useEffect, useRef, useState } from 'react';
import type { Diagnostics, Iterate } from '../../../analysis/iterate';
import type { RejectedTrial } from '../../../analysis/trace';
import { ownObjective } from '../../../sdp/origin';
import type { Problem } from '../../../sdp/problem';
import { formatCount, plural } from '../../../text/numbers';
import { Blank, Figure } from '../../figure/Figure';
import { useInteraction } from '../../figure/interaction';
import type { RunProps, ShownRun } from '../../figure/shownRun';
import { Rich } from '../../typeset/Rich';

const COLUMNS = [
  'k',
  'μ',
  'before',
  'merit',
  'distance',
  'objective',
  'σ_min',
  'σ_max',
  'λ_min X',
  'λ_min Z',
  'gap',
  'note',
];
/** Longer tables hold only the rows around the scroll position. */
const WINDOW = 120;

function Figures({ values }: { values: (number | null | undefined)[] }): JSX.Element[] {
  return values.map((value, i) => (
    <td key={i}>{value?.toExponential(2).replace('e+', 'e').replaceAll('-', '−') ?? '–'}</td>
  ));
}

const IterateRow = memo(function IterateRow(props: {
  problem: Problem;
  iterate: Iterate;
  measured?: Diagnostics;
  isSelected: boolean;
}): JSX.Element {
  const { problem, iterate, measured, isSelected } = props;
  const { hover, select } = useInteraction();
  const {
    k,
    mu,
    meritBefore,
    merit,
    lambdaMinX,
    lambdaMinZ,
    primalObjective,
    dualObjective,
    isOutside,
    halved,
  } = iterate;
  return (
    <tr aria-current={isSelected} onPointerMove={() => hover(k)} onClick={() => select(k)}>
      <th scope="row" className={isOutside ? 'outside' : undefined}>
        {formatCount(k)}
      </th>
      <Figures values={[mu, meritBefore, merit, measured?.distance]} />
      <td>{ownObjective(problem, primalObjective, dualObjective).toPrecision(10).replaceAll('-', '−')}</td>
      <Figures
        values={[
          measured?.sigmaMin,
          measured?.sigmaMax,
          lambdaMinX,
          lambdaMinZ,
          primalObjective - dualObjective,
        ]}
      />
      <td className="note">
        {isOutside && <span className="outside">outside the cone </span>}
        {halved === false && <span className="warning">not halved</span>}
      </td>
    </tr>
  );
});

function RejectedRow({
  trial: { k, mu, meritBefore, merit, reason },
}: {
  trial: RejectedTrial;
}): JSX.Element {
  return (
    <tr className="warning">
      <th scope="row">({formatCount(k)})</th>
      <Figures values={[mu, meritBefore, merit]} />
      <td className="note" colSpan={COLUMNS.length - 4}>
        rejected: {reason}
      </td>
    </tr>
  );
}

function Spacer({ rows }: { rows: number }): JSX.Element | null {
  return rows > 0 ? <tr aria-hidden style={{ height: `calc(${rows} * var(--row))` }} /> : null;
}

function rowHeight(scroller: HTMLElement): number {
  return scroller.querySelector('thead')!.getBoundingClientRect().height;
}

interface Props extends RunProps {
  /** The row to keep in sight. Unlike `selected`, it does not follow the pointer. */
  chosenK: number | null;
}

function Rows({ run, selected, chosenK }: Props & { run: ShownRun }): JSX.Element {
  const { hover } = useInteraction();
  const scroller = useRef<HTMLDivElement>(null);
  const [first, setFirst] = useState(0);
  // The sort is stable, so a step's rejected trials come before the one that was kept.
  const rows = [...run.rejected, ...run.iterates].toSorted((a, b) => a.k - b.k);
  const from = Math.max(0, Math.min(first, rows.length - WINDOW));
  const chosen = chosenK === null ? null : rows.findLastIndex(({ k }) => k <= chosenK);

  useEffect(() => {
    if (chosen === null) return;
    const element = scroller.current!;
    const height = rowHeight(element);
    element.scrollTop = Math.min(
      chosen * height,
      Math.max(element.scrollTop, (chosen + 3) * height - element.clientHeight),
    );
  }, [chosen]);

  return (
    <div
      ref={scroller}
      className="table-scroll"
      tabIndex={0}
      role="group"
      aria-label="Table of iterates"
      onPointerLeave={() => hover(null)}
      onScroll={({ currentTarget }) =>
        setFirst(20 * Math.floor(currentTarget.scrollTop / rowHeight(currentTarget) / 20) - 20)
      }
    >
      <table>
        <thead>
          <tr>
            {COLUMNS.map((title) => (
              <th key={title} scope="col">
                <Rich text={title} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <Spacer rows={from} />
          {rows
            .slice(from, from + WINDOW)
            .map((row, i) =>
              'reason' in row ? (
                <RejectedRow key={from + i} trial={row} />
              ) : (
                <IterateRow
                  key={from + i}
                  problem={run.problem}
                  iterate={row}
                  measured={run.diagnostics.get(row.k)}
                  isSelected={row === selected}
                />
              ),
            )}
          <Spacer rows={rows.length - from - WINDOW} />
        </tbody>
      </table>
    </div>
  );
}

export function TableFigure({ run, selected, chosenK }: Props): JSX.Element {
  const { steps = 0, solves = 0, rejected = 0 } = run?.tally ?? {};
  const count = run?.iterates.length ?? 0;
  const trials = rejected > 0 ? `, ${plural(rejected, 'trial')} rejected` : '';
  const thinned = count <= steps ? ` Thinned to ${plural(count, 'row')}.` : '';
  return (
    <Figure
      name="table"
      reading={
        count > 0 ? `${plural(steps, 'step')}, ${plural(solves, 'linear solve')}${trials}.${thinned}` : ''
      }
    >
      {run && count > 0 ? (
        <Rows run={run} selected={selected} chosenK={chosenK} />
      ) : (
        <Blank text={run?.verdict ? 'There are no iterates.' : ''} />
      )}
    </Figure>
  );
}
