import type { JSX } from 'react';
import { galleryEntryOf } from '../gallery';
import { authorSide } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import { changeScene, useStore } from '../state/store';
import { plural } from '../text/numbers';
import { Deferred, deferred } from './Deferred';
import { Rich } from './typeset/Rich';

const Statement = deferred(async () => (await import('./typeset/Statement')).Statement);

export function problemTitle(problem: Problem): string {
  return galleryEntryOf(problem)?.title ?? (problem.name.trim() || 'Your problem');
}

function describeSize(problem: Problem): string {
  const { shape, A } = problem;
  const blocks = shape.blocks.length > 1 ? ` in ${shape.blocks.length} blocks` : '';
  return `Order ${shape.order}${blocks}, with ${plural(A.length, authorSide(problem) === 'primal' ? 'constraint' : 'variable')}.`;
}

/** The title and note that came with the link, as plain text. */
export function Caption(): JSX.Element | null {
  const title = useStore(({ scene }) => scene.title);
  const note = useStore(({ scene }) => scene.note);
  if (!title && !note) return null;
  return (
    <div className="caption">
      {title && <h2>{title}</h2>}
      {note && <p>{note}</p>}
    </div>
  );
}

export function ProblemCard({ isBrief = false }: { isBrief?: boolean }): JSX.Element {
  const base = useStore(({ scene }) => scene.base);
  const problem = useStore((state) => state.problem);
  const entry = galleryEntryOf(base);
  return (
    <section className="problem" aria-label="Problem statement">
      <div className="statement">
        <Deferred>
          <Statement problem={problem} tex={problem === base ? entry?.statement : undefined} />
        </Deferred>
      </div>
      {isBrief ? null : problem === base ? (
        <p className="remark preparation">{entry ? <Rich text={entry.notice} /> : describeSize(problem)}</p>
      ) : (
        <p className="remark">
          The objective was dragged.{' '}
          <button type="button" className="link" onClick={() => changeScene({ b: null, c: null })}>
            Put it back
          </button>
        </p>
      )}
    </section>
  );
}
