import { createContext, useContext } from 'react';
import type { FigureName } from '../../formats/link/scene';

/** What all the figures of a page share. Their data comes as props. */
export interface Interaction {
  /** A control is being dragged, so axes hold still. */
  isDragging: boolean;
  enlarged: FigureName | null;
  /** The figure that a lesson points at. */
  watched: FigureName | null;
  /** Whether the explanations may speak of the paper's proof. */
  isPaperMethod: boolean;
  setDragging(isDragging: boolean): void;
  enlarge(name: FigureName | null): void;
  /** These two take the iterate nearest to k. */
  hover(k: number | null): void;
  select(k: number): void;
}

function ignore(): void {}

/** Outside the page, as in an export or a test, a figure is still. */
export const InteractionContext = createContext<Interaction>({
  isDragging: false,
  enlarged: null,
  watched: null,
  isPaperMethod: true,
  setDragging: ignore,
  enlarge: ignore,
  hover: ignore,
  select: ignore,
});

export function useInteraction(): Interaction {
  return useContext(InteractionContext);
}
