import { useShallow } from 'zustand/shallow';
import { type FigureName, isView, type PlotName, plotsOf, type Scene } from '../formats/link/scene';
import { changeScene, getState, setState, useStore } from './store';

export function usePlots(): readonly PlotName[] {
  return useStore(useShallow(({ scene }) => plotsOf(scene)));
}

/** The figure for the main place: the enlarged one, else the one that a lesson watches, else the open view. */
export function mainFigure(
  { focus, view }: Pick<Scene, 'focus' | 'view'>,
  watched: FigureName | null,
  offered: readonly FigureName[],
): FigureName {
  const wanted = [focus, watched && !isView(watched) ? watched : null, view];
  return wanted.find((name) => name && offered.includes(name)) ?? offered[0];
}

/** Brings a figure to the main place. A view that replaces an enlarged one is enlarged too. */
export function showFigure(name: FigureName): void {
  const { scene, watched } = getState();
  if (!isView(name)) return changeScene({ focus: name });
  if (watched && !isView(watched)) setState({ watched: null });
  changeScene({ view: name, pane: null, focus: scene.focus && isView(scene.focus) ? name : null });
}
