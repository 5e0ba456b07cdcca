import { type JSX, useMemo, useState } from 'react';
import type { MapCell } from '../../../analysis/parameterMap';
import { exactText, formatNumber, plural } from '../../../text/numbers';
import { Canvas } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import { type Choice, MapPicture } from './MapPicture';
import { gridOf, OUTCOME_NAMES } from './regions';

function describeCell({ tau, mu0, outcome, steps, isPredicted }: MapCell): string {
  const count = `${isPredicted ? 'about ' : ''}${plural(steps, 'step')}`;
  const name = outcome === 'certified' && isPredicted ? 'certified, not run' : OUTCOME_NAMES[outcome];
  return `τ = ${exactText(tau)}, μ₀ = ${formatNumber(mu0)}: ${name}, ${count}.`;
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
  const resting = isDone
    ? 'Each cell is a run of Algorithm 1.1. Click one to run it.'
    : 'Filling in… Each cell is a run of Algorithm 1.1.';
  return (
    <Figure name="map" reading={hovered ? describeCell(hovered) : resting}>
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
