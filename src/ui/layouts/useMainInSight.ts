import { useEffect, useRef } from 'react';
import type { FigureName } from '../../formats/link/scene';

/** A plot that is enlarged from further down the page moves to the main place, and the reader goes with it. */
export function useMainInSight(main: FigureName): void {
  const shown = useRef(main);
  useEffect(() => {
    if (shown.current !== main) document.querySelector('.panel.main')?.scrollIntoView({ block: 'nearest' });
    shown.current = main;
  }, [main]);
}
