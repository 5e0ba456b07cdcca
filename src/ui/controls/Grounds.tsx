import type { JSX } from 'react';
import { describeCertificate } from '../../answer/certificateText';
import { describeBounds, describeChain, stepsTaken } from '../../answer/summary';
import { isWellScaled } from '../../sdp/scaling';
import type { ReduceMode } from '../../solver/settings';
import { changeSettings, type LiveRun } from '../../state/store';
import { Rich } from '../typeset/Rich';
import '../styles/grounds.css';

const OFFERS: Record<ReduceMode, string> = {
  auto: 'Reduce it again',
  none: 'See it as it stands',
  balance: 'Try it rescaled',
};

function otherMode({ settings, chain, verdict, solved }: LiveRun): ReduceMode | null {
  if (settings.reduce !== 'auto') return 'auto';
  if (verdict?.outcome !== 'converged' && chain.at(-1)?.kind !== 'balance' && !isWellScaled(solved))
    return 'balance';
  return chain.some(({ kind }) => kind !== 'dependent') ? 'none' : null;
}

/** One line on what was done to the problem, and behind a fold each step, the bounds and the certificate. */
export function Grounds({ run }: { run: LiveRun }): JSX.Element | null {
  const { problem, answer, settings } = run;
  const headline =
    settings.reduce === 'none'
      ? 'This is the problem as it stands, with no reductions.'
      : describeChain(problem, run);
  const steps = stepsTaken(run).filter(({ kind }) => kind !== 'dependent');
  const notes = [describeBounds(problem, run), describeCertificate(problem, answer)].flatMap(
    (note) => note ?? [],
  );
  const mode = otherMode(run);
  const offer = mode && (
    <button type="button" className="link" onClick={() => changeSettings({ reduce: mode })}>
      {mode === 'auto' && settings.reduce === 'balance' ? 'Undo the rescaling' : OFFERS[mode]}
    </button>
  );
  if (steps.length + notes.length === 0)
    return headline || offer ? (
      <p className="remark">
        {headline} {offer}
      </p>
    ) : null;
  return (
    <div className="grounds">
      {headline && (
        <p className="remark">
          <Rich text={headline} />
        </p>
      )}
      <details>
        <summary>{steps.length > 0 ? 'The steps' : 'The grounds'}</summary>
        {steps.length > 0 && (
          <ol>
            {steps.map(({ sentence }, i) => (
              <li key={i}>
                <Rich text={sentence} />
              </li>
            ))}
          </ol>
        )}
        {notes.map((note) => (
          <p key={note}>
            <Rich text={note} />
          </p>
        ))}
      </details>
      {offer}
    </div>
  );
}
