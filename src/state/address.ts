import { readLink, writeLink } from '../formats/link';
import type { Scene } from '../formats/link/scene';
import { InputError } from '../sdp/inputError';
import { getState, IN_PLACE, onSceneChange, setState, showAlert, showScene, useStore } from './store';

/** Safari throws past 100 history updates in 30 seconds. This allows a burst, and at most 85. */
const BURST = 10;
const REFILL_MS = 400;
/** Key presses on one control that are closer than this count as one gesture, as does any spell of stepping. */
const GESTURE_MS = 1000;

export function linkTo(scene: Scene): string {
  return `${location.href.split('#')[0]}#${writeLink(scene)}`;
}

/** Keeps the address and the scene the same, whichever of them changes. */
export function syncWithAddress(): void {
  let shownHash: string | null = null;
  let gesture: { name: string | null; at: number } = { name: null, at: 0 };
  let pending: 'push' | 'replace' | null = null;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let credit = BURST;
  let creditAt = 0;

  function refill(): number {
    const now = performance.now();
    credit = Math.min(BURST, credit + (now - creditAt) / REFILL_MS);
    creditAt = now;
    return credit;
  }

  function write(): void {
    clearTimeout(timer);
    timer = undefined;
    if (!pending) return;
    if (refill() < 1) return later();
    credit--;
    const hash = `#${writeLink(getState().scene)}`;
    if (hash === location.hash) return;
    try {
      history[pending === 'push' ? 'pushState' : 'replaceState'](null, '', hash);
      shownHash = location.hash;
      pending = null;
    } catch {
      // A sandboxed frame may forbid it, and Share still gives the right link.
    }
  }

  function later(): void {
    timer ??= setTimeout(write, REFILL_MS);
  }

  function read(): void {
    if (location.hash === shownHash) return;
    const isFirst = shownHash === null;
    shownHash = location.hash;
    pending = null;
    gesture = { name: null, at: 0 };
    try {
      const scene = readLink(location.hash);
      setState({ alert: null, isPlaying: false });
      showScene(scene, !/[#&](problem|data)=/.test(location.hash));
      if (!isFirst || location.hash) return;
      pending = 'replace';
      write();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      showAlert(
        `This link cannot be opened: ${error.message} Below is ${isFirst ? 'the opening example' : 'what was open before'}.`,
      );
    }
  }

  onSceneChange((name) => {
    const now = performance.now();
    const { isDragging } = getState();
    const continues =
      name !== null && name === gesture.name && (isDragging || name === 'k' || now - gesture.at < GESTURE_MS);
    gesture = { name, at: now };
    // An embedded page must not fill its host's history.
    if (!continues && name !== IN_PLACE && window.top === window) pending = 'push';
    pending ??= 'replace';
    // Half the credit is kept for the end of a gesture, and for clicks.
    if (continues && (isDragging || refill() < BURST / 2)) later();
    else write();
  });
  useStore.subscribe(({ isDragging }, before) => {
    if (isDragging === before.isDragging) return;
    if (!isDragging) write();
    gesture = { name: null, at: 0 };
  });
  addEventListener('hashchange', read);
  addEventListener('popstate', read);
  addEventListener('beforeunload', write);
  read();
}
