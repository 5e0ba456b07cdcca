import { setDragging } from '../../state/store';

/** For a native control's pointer-down. The release may come anywhere, so the window listens for it. */
export function beginDrag(): void {
  setDragging(true);
  const stop = new AbortController();
  const end = (): void => {
    stop.abort();
    setDragging(false);
  };
  for (const type of ['pointerup', 'pointercancel']) addEventListener(type, end, { signal: stop.signal });
}
