import { bisector } from 'd3-array';
import type { Iterate } from '../analysis/iterate';
import { changeScene, getState, setState, type State, useStore } from './store';

const byK = bisector((iterate: Iterate) => iterate.k);

/** The position of the iterate nearest to k; a thinned trace need not hold k itself. */
export function positionOf(iterates: readonly Iterate[], k: number | null): number {
  return k === null ? iterates.length - 1 : Math.min(byK.center(iterates, k), iterates.length - 1);
}

export function selectedIterate({ run, scene, hoveredK }: State): Iterate | undefined {
  return run?.iterates[positionOf(run.iterates, hoveredK ?? scene.k)];
}

export function useSelectedIterate(): Iterate | undefined {
  return useStore(selectedIterate);
}

/** Selecting the last iterate means “the last”, and follows it when the run changes. */
export function selectPosition(position: number): void {
  const iterates = getState().run?.iterates ?? [];
  const k = position >= iterates.length - 1 ? null : iterates[Math.max(position, 0)].k;
  if (k !== getState().scene.k) changeScene({ k }, 'k');
  else setState({ hoveredK: null });
}

export function selectK(k: number): void {
  selectPosition(positionOf(getState().run?.iterates ?? [], k));
}

export function stepBy(count: number): void {
  const { run, scene } = getState();
  setState({ isPlaying: false });
  selectPosition(positionOf(run?.iterates ?? [], scene.k) + count);
}

export function hover(k: number | null): void {
  const { run, isDragging, isPlaying } = getState();
  const hoveredK =
    k === null || isDragging || isPlaying ? null : (run?.iterates[positionOf(run.iterates, k)]?.k ?? null);
  if (hoveredK !== getState().hoveredK) setState({ hoveredK });
}

const SLOWEST_MS = 450;
const PLAY_MS = 14_000;
let timer: ReturnType<typeof setTimeout> | undefined;

export function togglePlay(): void {
  clearTimeout(timer);
  const { isPlaying, scene } = getState();
  setState({ isPlaying: !isPlaying });
  if (isPlaying) return;
  if (scene.k === null) selectPosition(0);
  queueStep();
}

/** A run of any length plays in about the same time. */
function queueStep(): void {
  const count = getState().run?.iterates.length ?? 1;
  const delay = Math.min(Math.max(PLAY_MS / count, 30), SLOWEST_MS);
  timer = setTimeout(() => {
    const { isPlaying, run, scene } = getState();
    if (!isPlaying) return;
    selectPosition(
      positionOf(run?.iterates ?? [], scene.k) + Math.max(1, Math.round((count * delay) / PLAY_MS)),
    );
    if (getState().scene.k === null) setState({ isPlaying: false });
    else queueStep();
  }, delay);
}
