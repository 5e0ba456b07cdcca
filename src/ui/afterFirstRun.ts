import { useStore } from '../state/store';

/** A first run that takes longer than this should not hold the rest of the page back. */
const LONGEST_WAIT_MS = 1200;

/** Resolves once the first run is drawn. Whatever that does not need waits for it, and so costs it nothing. */
export const afterFirstRun = new Promise<void>((resolve) => {
  setTimeout(resolve, LONGEST_WAIT_MS);
  const unsubscribe = useStore.subscribe(({ run }) => {
    if (!run?.verdict) return;
    unsubscribe();
    requestAnimationFrame(() => setTimeout(resolve));
  });
});
