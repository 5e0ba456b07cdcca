import { type JSX, type ReactNode, useMemo } from 'react';
import { isPaperMethod } from '../solver/settings';
import { hover, selectK } from '../state/selection';
import { changeScene, setDragging, useStore } from '../state/store';
import { type Interaction, InteractionContext } from './figure/interaction';

/** Connects the figures inside it to the store. */
export function LiveInteraction({ children }: { children: ReactNode }): JSX.Element {
  const isDragging = useStore((state) => state.isDragging);
  const enlarged = useStore(({ scene }) => scene.focus);
  const watched = useStore((state) => state.watched);
  const isPapers = useStore(({ scene }) => isPaperMethod(scene.settings));
  const interaction = useMemo(
    (): Interaction => ({
      isDragging,
      enlarged,
      watched,
      isPaperMethod: isPapers,
      setDragging,
      enlarge: (focus) => changeScene({ focus }),
      hover,
      select: selectK,
    }),
    [isDragging, enlarged, watched, isPapers],
  );
  return <InteractionContext value={interaction}>{children}</InteractionContext>;
}
