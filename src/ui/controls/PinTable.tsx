import type { JSX } from 'react';
import type { RunRecord } from '../../analysis/record';
import { pinsOf } from '../../formats/link/scene';
import { DIRECTIONS } from '../../solver/directions';
import { unpin } from '../../state/pins';
import { useStore } from '../../state/store';
import { formatCount, formatNumber } from '../../text/numbers';
import { type Marker, Marks, pinStyle, type Tone } from '../figure/marks';
import { IconButton } from '../Icon';
import { Rich } from '../typeset/Rich';
import { describeSettings } from './describeSettings';

const OUTCOMES: Record<string, string> = { 'outside-cone': 'wrong root', 'undefined-direction': 'undefined' };

function Results({ run }: { run: RunRecord | null | undefined }): JSX.Element {
  if (!run?.verdict) return <td colSpan={5}>running…</td>;
  const { tally, verdict } = run;
  return (
    <>
      <td>{formatCount(tally?.steps ?? 0)}</td>
      <td>{formatCount(tally?.solves ?? 0)}</td>
      <td>{verdict.accuracy === null ? '–' : formatNumber(verdict.accuracy, 2)}</td>
      <td>{tally?.leftCone ? 'yes' : 'no'}</td>
      <td title={verdict.message}>{OUTCOMES[verdict.status] ?? verdict.status.replace('-', ' ')}</td>
    </>
  );
}

function Key({ tone, marker, text }: { tone: Tone; marker: Marker; text: string }): JSX.Element {
  return (
    <th scope="row">
      <svg className="icon" viewBox="-8 -8 16 16" aria-hidden>
        <Marks at={[[0, 0]]} marker={marker} tone={tone} radius={4.5} />
      </svg>{' '}
      <Rich text={text} />
    </th>
  );
}

export function PinTable(): JSX.Element {
  const scene = useStore((state) => state.scene);
  const [settings, pins] = [scene.settings, pinsOf(scene)];
  const run = useStore((state) => state.run);
  const pinned = useStore((state) => state.pinned);
  const all = [settings, ...pins];
  const ended = new Set(
    pinned
      .filter(({ verdict }) => verdict.status === 'undefined-direction')
      .map((pin) => DIRECTIONS[pin.settings.direction].label),
  );
  const isDamped = all.some(
    ({ rule, direction }) => rule === 'long' && DIRECTIONS[direction].isDampedWhenLong,
  );
  return (
    <section className="pins" aria-label="Pinned runs" tabIndex={0}>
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
          <tr>
            <Key tone="run" marker="dot" text={describeSettings(settings, all)} />
            <Results run={run} />
            <td />
          </tr>
          {pins.map((pin, i) => {
            const { tone, marker, letter } = pinStyle(i);
            return (
              <tr key={letter}>
                <Key tone={tone} marker={marker} text={`${letter} ${describeSettings(pin, all)}`} />
                <Results run={pinned[i]} />
                <td>
                  <IconButton icon="close" label={`Unpin ${letter}`} onClick={() => unpin(pin)} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {ended.size > 0 && (
        <p className="remark">
          {[...ended].join(' and ')} ended on leaving the cone, where the direction is not defined.
        </p>
      )}
      {isDamped && (
        <p className="remark">
          With long steps, AHO, HKM and Nesterov-Todd stop 98% of the way to the boundary.
        </p>
      )}
    </section>
  );
}
