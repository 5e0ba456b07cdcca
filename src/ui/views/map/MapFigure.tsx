import { type JSX, useMemo, useState } from 'react';
import type { MapCell } from '../../../analysis/parameterMap';
import { DIRECTIONS } from '../../../solver/directions';
import { RULES } from '../../../solver/rules';
import { isPaperMethod, type Settings } from '../../../solver/settings';
import { exactText, formatNumber, plural } from '../../../text/numbers';
import { Canvas } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import { type Choice, isOnMap, MapPicture } from './MapPicture';
import { gridOf, OUTCOME_NAMES } from './regions';

type Method = Pick<Settings, 'rule' | 'direction'>;

function describeCell({ tau, mu0, outcome, steps, isPredicted }: MapCell): string {
  const count = `${isPredicted ? 'about ' : ''}${plural(steps, 'step')}`;
  const name = outcome === 'certified' && isPredicted ? 'certified, not run' : OUTCOME_NAMES[outcome];
  const isCounted = outcome !== 'no-start' && outcome !== 'unknown';
  return `τ = ${exactText(tau)}, μ₀ = ${formatNumber(mu0)}: ${name}${isCounted ? `, ${count}` : ''}.`;
}

function describeMap(cells: readonly MapCell[], isDone: boolean, choice: Choice, method: Method): string {
  if (cells.length > 0 && cells.every(({ outcome }) => outcome === 'no-start'))
    return 'No run can start on this problem.';
  const steps = isPaperMethod(method) ? '' : ` of full ${DIRECTIONS[method.direction].label} steps`;
  const cell = `Each unstriped cell is a run${steps}${RULES[method.rule].takesFullSteps ? '' : ', not of your rule'}.`;
  if (!isDone) return `Filling in… ${cell}`;
  return `${cell} ${isOnMap(choice) ? 'Click one to see it.' : 'Your μ₀ is off this map.'}`;
}

interface Props {
  cells: readonly MapCell[] | null;
  isDone: boolean;
  failure: string | null;
  choice: Choice;
  /** That of the run on the page. The cells have its direction, and always a fixed τ. */
  method: Method;
  onChoose(choice: Choice): void;
}

export function MapFigure({ cells, isDone, failure, choice, method, onChoose }: Props): JSX.Element {
  const [hovered, setHovered] = useState<MapCell | null>(null);
  const grid = useMemo(() => gridOf(cells ?? []), [cells]);
  return (
    <Figure
      name="map"
      reading={hovered ? describeCell(hovered) : describeMap(cells ?? [], isDone, choice, method)}
    >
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
