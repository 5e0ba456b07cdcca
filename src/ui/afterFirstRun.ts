/** A first run that takes longer than this should not hold the rest of the page back. */
const LONGEST_WAIT_MS = 1200;

let release: () => void;

/** Resolves once the first run is drawn. Whatever that does not need waits for it, and so costs it nothing. */
export const afterFirstRun = new Promise<void>((resolve) => {
  release = resolve;
  setTimeout(resolve, LONGEST_WAIT_MS);
});

/** To be called when the first run has its verdict. */
export function firstRunEnded(): void {
  requestAnimationFrame(() => setTimeout(release));
}
