import { type JSX, useMemo, useState } from 'react';
import type { MapCell } from '../../../analysis/parameterMap';
import { exactText, formatNumber, plural } from '../../../text/numbers';
import { Canvas } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import { type Choice, isOnMap, MapPicture } from './MapPicture';
import { gridOf, OUTCOME_NAMES } from './regions';

function describeCell({ tau, mu0, outcome, steps, isPredicted }: MapCell): string {
  const count = `${isPredicted ? 'about ' : ''}${plural(steps, 'step')}`;
  const name = outcome === 'certified' && isPredicted ? 'certified, not run' : OUTCOME_NAMES[outcome];
  const isCounted = outcome !== 'no-start' && outcome !== 'unknown';
  return `τ = ${exactText(tau)}, μ₀ = ${formatNumber(mu0)}: ${name}${isCounted ? `, ${count}` : ''}.`;
}

function describeMap(cells: readonly MapCell[], isDone: boolean, choice: Choice): string {
  if (cells.length > 0 && cells.every(({ outcome }) => outcome === 'no-start'))
    return 'No run can start on this problem.';
  if (!isDone) return 'Filling in… Each unstriped cell is a run.';
  return `Each unstriped cell is a run. ${isOnMap(choice) ? 'Click one to see it.' : 'Your μ₀ is off this map.'}`;
}

interface Props {
  cells: readonly MapCell[] | null;
  isDone: boolean;
  failure: string | null;
  choice: Choice;
  onChoose(choice: Choice): void;
}

export function MapFigure({ cells, isDone, failure, choice, onChoose }: Props): JSX.Element {
  const [hovered, setHovered] = useState<MapCell | null>(null);
  const grid = useMemo(() => gridOf(cells ?? []), [cells]);
  return (
    <Figure name="map" reading={hovered ? describeCell(hovered) : describeMap(cells ?? [], isDone, choice)}>
      {failure ? (
        <Blank text={`The map could not be computed: ${failure}`} />
      ) : (
        <Canvas>
          {(frame) => (
            <MapPicture frame={frame} grid={grid} choice={choice} onChoose={onChoose} onHover={setHovered} />
          )}
        </Canvas>
      )}
    </Figure>
  );
}
