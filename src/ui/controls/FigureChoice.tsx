import type { JSX } from 'react';
import { GAP_PLOTS, type Layer, PAPER_PLOTS, toggled } from '../../formats/link/scene';
import { DIRECTIONS } from '../../solver/directions';
import { changeScene, useStore } from '../../state/store';
import { Choice } from './Choice';

const PLOT_SETS = {
  method: { label: 'Those that suit the method', plots: [] },
  gap: { label: 'Gap and neighbourhoods', plots: GAP_PLOTS },
  distance: { label: 'Distance and singular values', plots: PAPER_PLOTS },
};
const FROM_LINK = { label: 'As the link has them' };

function LayerBox({
  layer,
  label,
  isForced,
}: {
  layer: Layer;
  label: string;
  isForced?: boolean;
}): JSX.Element {
  const layers = useStore(({ scene }) => scene.layers);
  return (
    <label>
      <input
        type="checkbox"
        checked={layers.includes(layer) || Boolean(isForced)}
        disabled={isForced}
        onChange={() => changeScene({ layers: toggled(layers, layer) })}
      />{' '}
      {label}
    </label>
  );
}

/** The way to the figures of the other methods, from any method. */
export function FigureChoice(): JSX.Element {
  const plots = useStore(({ scene }) => scene.plots);
  const isBarrier = useStore(({ scene }) => !DIRECTIONS[scene.settings.direction].isPrimalDual);
  const names = Object.keys(PLOT_SETS) as (keyof typeof PLOT_SETS)[];
  const chosen = names.find((name) => String(PLOT_SETS[name].plots) === String(plots));
  return (
    <>
      <Choice
        label="Plots"
        value={chosen ?? 'link'}
        options={chosen ? PLOT_SETS : { ...PLOT_SETS, link: FROM_LINK }}
        onChange={(name) => name !== 'link' && changeScene({ plots: PLOT_SETS[name].plots })}
      />
      <div className="parts" role="group" aria-label="Also draw">
        <LayerBox layer="dikin" label="Dikin ellipsoid" isForced={isBarrier} />
        <LayerBox layer="neighbourhood" label="Narrow neighbourhood" />
      </div>
    </>
  );
}
