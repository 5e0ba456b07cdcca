import { type JSX, useEffect, useMemo, useState } from 'react';
import { cellSettings, type MapCell } from '../../../analysis/parameterMap';
import { settingsKey } from '../../../formats/link';
import { DEFAULT_SETTINGS, type Settings } from '../../../solver/settings';
import { viewChannel } from '../../../state/channels';
import { useStore } from '../../../state/store';
import { exactText, formatNumber, plural } from '../../../text/numbers';
import { Canvas } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import { append, useJob } from '../useJob';
import { MapPicture } from './MapPicture';
import { gridOf, OUTCOME_NAMES } from './regions';

const channel = viewChannel();

function describeCell({ tau, mu0, outcome, steps, isPredicted }: MapCell): string {
  const count = `${isPredicted ? 'about ' : ''}${plural(steps, 'step')}`;
  const name = outcome === 'certified' && isPredicted ? 'certified, not run' : OUTCOME_NAMES[outcome];
  return `τ = ${exactText(tau)}, μ₀ = ${formatNumber(mu0)}: ${name}, ${count}.`;
}

/** The settings without τ, μ₀ and the rule, as the same object for as long as only those change. */
function useMapSettings(): Settings {
  const wanted = cellSettings(
    useStore(({ scene }) => scene.settings),
    DEFAULT_SETTINGS,
  );
  const [settings, setSettings] = useState(wanted);
  if (settingsKey(wanted) !== settingsKey(settings)) setSettings(wanted);
  return settings;
}

export function MapView(): JSX.Element {
  const problem = useStore((state) => state.problem);
  const isDragging = useStore((state) => state.isDragging);
  const settings = useMapSettings();
  const [hovered, setHovered] = useState<MapCell | null>(null);
  const request = useMemo(
    () => ({ input: settings, subject: { problem, linearSolver: settings.linearSolver } }),
    [problem, settings],
  );
  const latest = useJob(channel, 'map', request, append);
  // The map gives way to a drag, so that on two cores the sliders keep theirs.
  useEffect(() => channel.hold(isDragging), [isDragging]);

  const result = latest?.request === request ? latest : null;
  const cells = result?.value;
  const grid = useMemo(() => gridOf(cells ?? []), [cells]);
  const resting = result?.isDone
    ? 'Each cell is a run of Algorithm 1.1. Click one to run it.'
    : 'Filling in… Each cell is a run of Algorithm 1.1.';
  return (
    <Figure name="map" reading={hovered ? describeCell(hovered) : resting}>
      {result?.failure ? (
        <Blank text={`The map could not be computed: ${result.failure}`} />
      ) : (
        <Canvas>{(frame) => <MapPicture frame={frame} grid={grid} onHover={setHovered} />}</Canvas>
      )}
    </Figure>
  );
}
