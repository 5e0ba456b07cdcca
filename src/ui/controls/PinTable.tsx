import type { JSX } from 'react';
import type { RunRecord } from '../../analysis/record';
import { pinsOf } from '../../formats/link/scene';
import { DIRECTIONS } from '../../solver/directions';
import type { Settings } from '../../solver/settings';
import { unpin } from '../../state/pins';
import { useStore } from '../../state/store';
import { formatCount, formatNumber, plural } from '../../text/numbers';
import { type Marker, Marks, pinStyle, type Tone } from '../figure/marks';
import { IconButton } from '../Icon';
import { Rich } from '../typeset/Rich';
import { describeSettings } from './describeSettings';
import { isDampedUnequally } from './methodChoice';

const OUTCOMES: Record<string, string> = { 'outside-cone': 'wrong root', 'undefined-direction': 'undefined' };

function outcomeOf({ status }: NonNullable<RunRecord['verdict']>): string {
  return OUTCOMES[status] ?? status.replace('-', ' ');
}

function Results({ run }: { run: RunRecord | null | undefined }): JSX.Element {
  if (!run?.verdict) return <td colSpan={5}>running…</td>;
  const { tally, verdict } = run;
  return (
    <>
      <td>{formatCount(tally?.steps ?? 0)}</td>
      <td>{formatCount(tally?.solves ?? 0)}</td>
      <td>{verdict.accuracy === null ? '–' : formatNumber(verdict.accuracy, 2)}</td>
      <td>{tally?.leftCone ? 'yes' : 'no'}</td>
      <td title={verdict.message}>{outcomeOf(verdict)}</td>
    </>
  );
}

function Name({ tone, marker, text }: { tone: Tone; marker: Marker; text: string }): JSX.Element {
  return (
    <>
      <svg className="icon" viewBox="-8 -8 16 16" aria-hidden>
        <Marks at={[[0, 0]]} marker={marker} tone={tone} radius={4.5} />
      </svg>
      &nbsp;
      <Rich text={text} />
    </>
  );
}

interface Entry {
  name: JSX.Element;
  settings: Settings;
  run: RunRecord | null | undefined;
  /** Null for the current run. */
  letter: string | null;
}

/** The current run and then the pinned ones, each named by what sets it apart from the first. */
function useEntries(): Entry[] {
  const scene = useStore((state) => state.scene);
  const run = useStore((state) => state.run);
  const pinned = useStore((state) => state.pinned);
  const all = [scene.settings, ...pinsOf(scene)];
  return all.map((settings, i) => {
    const text = describeSettings(settings, i === 0 ? all : [scene.settings]);
    if (i === 0) return { name: <Name tone="run" marker="dot" text={text} />, settings, run, letter: null };
    const { tone, marker, letter } = pinStyle(i - 1);
    return {
      name: <Name tone={tone} marker={marker} text={`${letter} ${text}`} />,
      settings,
      run: pinned[i - 1],
      letter,
    };
  });
}

function Unpin({ letter, settings }: Entry): JSX.Element | null {
  return letter ? (
    <IconButton icon="close" label={`Unpin ${letter}`} onClick={() => unpin(settings)} />
  ) : null;
}

/** Only who is who, and how each ended. */
export function PinKey(): JSX.Element {
  return (
    <section className="pin-key" aria-label="Pinned runs">
      {useEntries().map((entry) => {
        const { tally, verdict } = entry.run ?? {};
        const ending =
          verdict?.status === 'optimal' ? '' : `${verdict ? outcomeOf(verdict) : 'running'} after `;
        return (
          <span key={entry.letter}>
            {entry.name}
            <span className="quiet">
              : {ending}
              {plural(tally?.steps ?? 0, 'step')}
            </span>
            <Unpin {...entry} />
          </span>
        );
      })}
    </section>
  );
}

export function PinTable(): JSX.Element {
  const entries = useEntries();
  const ended = new Set(
    entries
      .filter(({ letter, run }) => letter && run?.verdict?.status === 'undefined-direction')
      .map(({ settings }) => DIRECTIONS[settings.direction].label),
  );
  const isDamped = entries.some(({ settings }) => isDampedUnequally(settings));
  return (
    <section className="pins" aria-label="Pinned runs">
      <table>
        <thead>
          <tr>
            {['Run', 'Steps', 'Solves', 'Final ‖F₀‖', 'Left cone', 'Outcome'].map((title) => (
              <th key={title} scope="col">
                <Rich text={title} />
              </th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {entries.map((entry) => (
            <tr key={entry.letter}>
              <th scope="row">{entry.name}</th>
              <Results run={entry.run} />
              <td>
                <Unpin {...entry} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {ended.size > 0 && (
        <p className="remark">
          {[...ended].join(' and ')} ended on leaving the cone, where the direction is not defined.
        </p>
      )}
      {isDamped && (
        <p className="remark">
          With long steps, every direction but Gauss-Newton stops 98% of the way to the boundary.
        </p>
      )}
    </section>
  );
}
