import { type JSX, useEffect, useMemo, useState } from 'react';
import { cellSettings } from '../../../analysis/parameterMap';
import { settingsKey } from '../../../formats/link';
import { DEFAULT_SETTINGS, type Settings } from '../../../solver/settings';
import { viewChannel } from '../../../state/channels';
import { changeScene, getState, useStore } from '../../../state/store';
import { theoremTau } from '../../controls/certified';
import { append, useJob } from '../../useJob';
import { MapFigure } from './MapFigure';
import type { Choice } from './MapPicture';

const channel = viewChannel();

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

function choose(choice: Choice): void {
  const { settings } = getState().scene;
  if (choice.tau !== settings.tau || choice.mu0 !== settings.mu0 || settings.rule !== 'fixed')
    changeScene({ settings: cellSettings(settings, choice) }, 'map');
}

export function LiveMap(): JSX.Element {
  const problem = useStore((state) => state.problem);
  const isDragging = useStore((state) => state.isDragging);
  const settings = useMapSettings();
  const { tau, mu0, rule, direction } = useStore(({ scene }) => scene.settings);
  const usedTau = useStore(({ run }) => theoremTau(run));
  const request = useMemo(
    () => ({ input: settings, subject: { problem, linearSolver: settings.linearSolver } }),
    [problem, settings],
  );
  const latest = useJob(channel, 'map', request, append);
  // The map gives way to a drag, so that on two cores the sliders keep theirs.
  useEffect(() => channel.hold(isDragging), [isDragging]);

  const result = latest?.request === request ? latest : null;
  return (
    <MapFigure
      cells={result?.value ?? null}
      isDone={result?.isDone ?? false}
      failure={result?.failure ?? null}
      choice={{ tau: usedTau ?? tau, mu0 }}
      method={{ rule, direction }}
      onChoose={choose}
    />
  );
}
