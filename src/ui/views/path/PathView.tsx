import { type JSX, useCallback, useDeferredValue, useMemo, useState } from 'react';
import type { Side } from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import type { Layer } from '../../../formats/link/scene';
import { positionOf } from '../../../state/selection';
import { changeScene, useStore } from '../../../state/store';
import { Canvas } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import { useHeld } from '../../figure/useHeld';
import { describeSet } from './captions';
import { Picture } from './Picture';
import { trackOf } from './track';
import { useFeasibleSet } from './useFeasibleSet';

const SIDES: Record<Side, string> = { primal: 'Primal', dual: 'Dual' };
const LAYER_LABELS: Record<Layer, string> = { levels: 'Barrier', branches: 'Branches' };

function Toolbar({ set }: { set: FeasibleSet | null }): JSX.Element {
  const follow = useStore(({ scene }) => scene.follow);
  const layers = useStore(({ scene }) => scene.layers);
  const toggle = (layer: Layer): void =>
    changeScene({
      layers: layers.includes(layer) ? layers.filter((other) => other !== layer) : [...layers, layer],
    });
  return (
    <div className="toolbar">
      <div className="segmented" role="group" aria-label="Side">
        {(Object.keys(SIDES) as Side[]).map((side) => (
          <button
            key={side}
            type="button"
            aria-pressed={set?.chart.side === side}
            onClick={() => changeScene({ side, zoom: null })}
          >
            {SIDES[side]}
          </button>
        ))}
      </div>
      <button type="button" onClick={() => changeScene({ zoom: null, turn: null, follow: false })}>
        Fit
      </button>
      <button
        type="button"
        aria-pressed={follow}
        title="Zoom in on the selected step"
        onClick={() => changeScene({ follow: !follow, zoom: null })}
      >
        Follow
      </button>
      {set?.chart.axes.length === 2 &&
        (Object.keys(LAYER_LABELS) as Layer[]).map((layer) => (
          <button
            key={layer}
            type="button"
            className="preparation layer"
            aria-pressed={layers.includes(layer)}
            onClick={() => toggle(layer)}
          >
            {LAYER_LABELS[layer]}
          </button>
        ))}
    </div>
  );
}

export function PathView(): JSX.Element {
  // The plots are drawn first; this picture follows as soon as the page has a moment.
  const liveRun = useDeferredValue(useStore((state) => state.run));
  const wantedK = useStore((state) => state.hoveredK ?? state.scene.k);
  const pins = useStore((state) => state.pinned);
  const follow = useStore(({ scene }) => scene.follow);
  const [hasWebGl, setHasWebGl] = useState(() => 'WebGL2RenderingContext' in window);
  const onWebGlFailure = useCallback(() => setHasWebGl(false), []);
  // A mesh has no detail to zoom in on, so follow mode looks at a solid through a section, which is exact.
  const { set, problem, failure } = useFeasibleSet(follow || !hasWebGl);

  // During an edit the run and the geometry arrive apart, and may for a moment be of different sizes.
  const run = liveRun?.problem.A === problem?.A ? liveRun : null;
  const chart = set?.chart;
  const tracks = useMemo(
    () => (run && chart ? [run, ...pins].map((record) => trackOf(run.problem, record, chart)) : []),
    [run, pins, chart],
  );

  const isPoint = chart?.axes.length === 0;
  const excuse = !hasWebGl && set?.dimensions[set.chart.side] === 3 ? 'This browser has no WebGL. ' : '';
  // A line more or less of text would move the picture under the pointer.
  const reading = useHeld(set && !isPoint ? excuse + describeSet(set) : '');
  const isEmpty = set !== null && !set.inside && !liveRun?.iterates.length;
  const waiting = isPoint
    ? `The equations leave the ${chart.side} side no freedom: it is at most one point.`
    : isEmpty
      ? 'There is nothing to draw on this side.'
      : 'Tracing the set…';
  return (
    <Figure name="path" reading={reading} aside={<Toolbar set={set} />}>
      {set && problem && !isPoint && !isEmpty ? (
        <Canvas key={`${set.chart.side} ${set.chart.axes.length}`}>
          {(frame) => (
            <Picture
              frame={frame}
              set={set}
              problem={problem}
              run={run}
              tracks={tracks}
              selectedK={run?.iterates[positionOf(run.iterates, wantedK)]?.k}
              onWebGlFailure={onWebGlFailure}
            />
          )}
        </Canvas>
      ) : (
        <Blank text={failure ? `The set could not be drawn: ${failure}` : waiting} />
      )}
    </Figure>
  );
}
