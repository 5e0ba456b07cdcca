import type { JSX } from 'react';
import type { Side } from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import { type Layer, toggled } from '../../../formats/link/scene';
import type { Look } from './look';

const SIDES: Record<Side, string> = { primal: 'Primal', dual: 'Dual' };
const LAYER_LABELS = { levels: 'Barrier', branches: 'Branches' } satisfies Partial<Record<Layer, string>>;

interface Props {
  set: FeasibleSet | null;
  look: Look;
  onLook(changes: Partial<Look>): void;
}

export function Toolbar({ set, look: { follow, layers }, onLook }: Props): JSX.Element {
  return (
    <div className="toolbar">
      <div className="segmented" role="group" aria-label="Side">
        {(Object.keys(SIDES) as Side[]).map((side) => (
          <button
            key={side}
            type="button"
            aria-pressed={set?.chart.side === side}
            onClick={() => onLook({ side, zoom: null })}
          >
            {SIDES[side]}
          </button>
        ))}
      </div>
      <button type="button" onClick={() => onLook({ zoom: null, turn: null, follow: false })}>
        Fit
      </button>
      <button
        type="button"
        aria-pressed={follow}
        title="Zoom in on the selected step"
        onClick={() => onLook({ follow: !follow, zoom: null })}
      >
        Follow
      </button>
      {set?.chart.axes.length === 2 &&
        set.inside &&
        (Object.keys(LAYER_LABELS) as (keyof typeof LAYER_LABELS)[]).map((layer) => (
          <button
            key={layer}
            type="button"
            className="preparation"
            aria-pressed={layers.includes(layer)}
            onClick={() => onLook({ layers: toggled(layers, layer) })}
          >
            {LAYER_LABELS[layer]}
          </button>
        ))}
    </div>
  );
}
