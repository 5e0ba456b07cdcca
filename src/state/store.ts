import { create } from 'zustand';
import type { FinishedRun, RunRecord } from '../analysis/record';
import { DEFAULT_SCENE, type FigureName, problemOf, type Scene } from '../formats/link/scene';
import type { Task } from '../lessons/lesson';
import type { Problem } from '../sdp/problem';
import type { Settings } from '../solver/settings';

/** A run as far as the worker has reported it, with the problem that it belongs to. */
export interface LiveRun extends RunRecord {
  problem: Problem;
  /** `problem` before its objective was dragged. */
  base: Problem;
  isDone: boolean;
}

export type DialogName = 'gallery' | 'share' | 'export' | 'lessons' | 'send' | 'keys';

export interface State {
  scene: Scene;
  /** The scene's problem with its dragged objective. */
  problem: Problem;
  /** What is drawn. It stays until the first batch of its successor arrives. */
  run: LiveRun | null;
  /** Whether `run` belongs to settings that have since changed. */
  isOutdated: boolean;
  pinned: readonly FinishedRun[];
  /** From reading the file of the scene's problem. */
  readingWarnings: readonly string[];
  /** The iterate under the pointer, which stands in for `scene.k`. */
  hoveredK: number | null;
  /** A control is being dragged, so axes hold still. */
  isDragging: boolean;
  isPlaying: boolean;
  isPresenting: boolean;
  isEditing: boolean;
  /** The lesson editor is open, though a lesson or the problem's editor may be in front of it. */
  isWriting: boolean;
  dialog: DialogName | null;
  alert: { message: string; canRetry?: boolean } | null;
  /** The name of the file that is being read. */
  reading: string | null;
  /** The address names no problem, which lets a lesson's short link leave the state to the lesson. */
  isBareLink: boolean;
  /** The figure that a lesson points at. */
  watched: FigureName | null;
  /** The “Try it” that a lesson has set. */
  task: Task | null;
  /** Switches to a newer release that has been downloaded. */
  applyUpdate: (() => void) | null;
}

export const useStore = create<State>(() => ({
  scene: DEFAULT_SCENE,
  problem: DEFAULT_SCENE.base,
  run: null,
  isOutdated: true,
  pinned: [],
  readingWarnings: [],
  hoveredK: null,
  isDragging: false,
  isPlaying: false,
  isPresenting: false,
  isEditing: false,
  isWriting: false,
  dialog: null,
  alert: null,
  reading: null,
  isBareLink: false,
  watched: null,
  task: null,
  applyUpdate: null,
}));

export const { getState, setState } = useStore;

type SceneListener = (gesture: string | null) => void;
const sceneListeners = new Set<SceneListener>();

/** Hears of changes that the person made, as opposed to those that came from the address. */
export function onSceneChange(listener: SceneListener): void {
  sceneListeners.add(listener);
}

export function showScene(scene: Scene, isBareLink = false): void {
  const { scene: old, problem, readingWarnings } = getState();
  const isSameProblem =
    scene.base === old.base && String(scene.b) === String(old.b) && String(scene.c) === String(old.c);
  setState({
    scene,
    isBareLink,
    problem: isSameProblem ? problem : problemOf(scene),
    readingWarnings: scene.base === old.base ? readingWarnings : [],
    hoveredK: null,
  });
}

/** The gesture of a change that only completes the current history entry. */
export const IN_PLACE = 'in place';

/** Changes with the same `gesture`, close together, make one history entry. */
export function changeScene(changes: Partial<Scene>, gesture: string | null = null): void {
  showScene({ ...getState().scene, ...changes });
  for (const listener of sceneListeners) listener(gesture);
}

export function changeSettings(changes: Partial<Settings>, gesture: string | null = null): void {
  changeScene({ settings: { ...getState().scene.settings, ...changes } }, gesture);
}

export function setDragging(isDragging: boolean): void {
  if (getState().isDragging !== isDragging) setState({ isDragging });
}

export function showAlert(message: string, canRetry = false): void {
  setState({ alert: { message, canRetry } });
}

export function openDialog(dialog: DialogName | null): void {
  setState({ dialog });
}
