import { type JSX, useCallback, useDeferredValue, useMemo, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import { positionOf } from '../../../../state/selection';
import { changeScene, useStore } from '../../../../state/store';
import type { PathControls } from '../look';
import { PathFigure } from '../PathFigure';
import { moveObjective, moveStart, turnBy } from './edits';
import { LiveTracer } from './LiveTracer';
import { useFeasibleSet } from './useFeasibleSet';

export function LivePath(): JSX.Element {
  // The plots are drawn first; this picture follows as soon as the page has a moment.
  const liveRun = useDeferredValue(useStore((state) => state.run));
  const wantedK = useStore((state) => state.hoveredK ?? state.scene.k);
  const isStepSelected = useStore(
    ({ scene: { k }, run }) => k !== null && k < (run?.iterates.at(-1)?.k ?? 0),
  );
  const pins = useStore((state) => state.pinned);
  const look = useStore(
    useShallow(({ scene: { side, layers, follow, zoom, turn } }) => ({ side, layers, follow, zoom, turn })),
  );
  const [hasWebGl, setHasWebGl] = useState(() => 'WebGL2RenderingContext' in window);
  const onWebGlFailure = useCallback(() => setHasWebGl(false), []);
  // A mesh has no detail to zoom in on, so follow mode shows a solid's shadow, which is finest at the optimum.
  const { set, problem, failure } = useFeasibleSet(look.follow || !hasWebGl);

  // During an edit the run and the geometry arrive apart, and may for a moment be of different sizes.
  const run = liveRun?.problem.A === problem?.A ? liveRun : null;
  const controls = useMemo(
    (): PathControls => ({
      look: changeScene,
      turnBy,
      moveObjective: (gain) => problem && set && moveObjective(problem, set, gain),
      moveStart: (to, resolution) => run && set && moveStart(run, set, to, resolution),
      onWebGlFailure,
    }),
    [problem, set, run, onWebGlFailure],
  );
  return (
    <PathFigure
      set={set}
      problem={problem}
      failure={failure}
      hasWebGl={hasWebGl}
      isStepSelected={isStepSelected}
      run={run}
      pins={pins}
      selectedK={run?.iterates[positionOf(run.iterates, wantedK)]?.k}
      look={look}
      Tracer={LiveTracer}
      controls={controls}
    />
  );
}
