import type { JSX, ReactNode } from 'react';
import type { PaneName, ViewName } from '../../formats/link/scene';
import { useFrame } from './Canvas';
import { Figure } from './Figure';

const LABELS: Record<PaneName, string> = {
  picture: 'Picture',
  merit: 'Merit',
  proof: 'Proof',
  spectra: 'Spectra',
  matrices: 'Matrices',
  assumption: 'Assumption',
};

export interface PaneProps {
  /** The part to show where they do not all fit; null is the first. */
  pane: PaneName | null;
  onPane(pane: PaneName): void;
}

interface Props extends PaneProps {
  name: ViewName;
  /** The parts that can be shown together in a room of this many ems. */
  groupsFor(width: number, height: number): PaneName[][];
  reading(shown: PaneName[]): string;
  children(shown: PaneName[], width: number, height: number): ReactNode;
}

/** A figure of several parts, which shows fewer at a time rather than shrink or cut them. */
export function PanedFigure({ name, pane, onPane, groupsFor, reading, children }: Props): JSX.Element {
  const [ref, frame] = useFrame<HTMLElement>();
  const [width, height] = frame ? [frame.width / frame.em, frame.height / frame.em] : [Infinity, Infinity];
  const groups = groupsFor(width, height);
  const shown = groups.find((group) => pane && group.includes(pane)) ?? groups[0];
  const choice = groups.length > 1 && (
    <div className="toolbar">
      <div className="segmented" role="group" aria-label="Part to show">
        {groups.map((group) => (
          <button
            key={group[0]}
            type="button"
            aria-pressed={group === shown}
            onClick={() => onPane(group[0])}
          >
            {LABELS[group[0]]}
          </button>
        ))}
      </div>
    </div>
  );
  return (
    <Figure ref={ref} name={name} reading={reading(shown)} aside={choice}>
      {children(shown, width, height)}
    </Figure>
  );
}
