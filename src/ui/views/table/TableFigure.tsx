import { type JSX, useMemo, useState } from 'react';
import type { RunRecord } from '../../../analysis/record';
import { formatCount, plural } from '../../../text/numbers';
import { useFrame } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import type { RunProps } from '../../figure/shownRun';
import { columnsOf, pagesOf, widthOf } from './columns';
import { IterateTable, type RowChoice } from './IterateTable';

/** In ems. */
const SCROLLBAR = 0.8;

function reading({ tally, iterates }: RunRecord): string {
  const { steps = 0, solves = 0, rejected = 0 } = tally ?? {};
  const trials = rejected > 0 ? `, ${plural(rejected, 'trial')} rejected` : '';
  const thinned = iterates.length <= steps ? ` Thinned to ${plural(iterates.length, 'row')}.` : '';
  return `${plural(steps, 'step')}, ${plural(solves, 'linear solve')}${trials}.${thinned}`;
}

/** No number is cut: columns that do not fit are on the next page. */
export function TableFigure({ run, selected, ...choice }: RunProps & RowChoice): JSX.Element {
  const [holder, frame] = useFrame<HTMLDivElement>();
  const [turns, setTurns] = useState(0);
  const last = run?.iterates.at(-1);
  const width = frame && last ? frame.width / frame.em - widthOf(`(${formatCount(last.k)})`) - SCROLLBAR : 0;
  const pages = useMemo(() => (run && width ? pagesOf(columnsOf(run), width) : []), [run, width]);
  const page = turns % pages.length;
  const pager = pages.length > 1 && (
    <div className="toolbar">
      <button type="button" className="outlined" onClick={() => setTurns(page + 1)}>
        More columns ({page + 1} of {pages.length})
      </button>
    </div>
  );
  return (
    <Figure name="table" reading={run && last ? reading(run) : ''} aside={pager}>
      <div ref={holder} className="table-holder">
        {run && frame && pages.length > 0 ? (
          <IterateTable frame={frame} run={run} columns={pages[page]} selected={selected} {...choice} />
        ) : (
          <Blank text={run?.verdict && !last ? 'There are no iterates.' : ''} />
        )}
      </div>
    </Figure>
  );
}
