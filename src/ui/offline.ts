import { registerSW } from 'virtual:pwa-register';
import { setState } from '../state/store';

/** Caches the whole release. The address and the browser's storage hold all state, so a reload loses nothing. */
export function workOffline(): void {
  let isInUse = false;
  for (const type of ['pointerdown', 'keydown'])
    addEventListener(type, () => (isInUse = true), { once: true, capture: true });
  let isSwitching = false;
  const applyUpdate = (): void => {
    isSwitching = true;
    void update();
  };
  // Never reload under the hands of someone who is lecturing, not even when another tab takes the new release.
  const update = registerSW({
    immediate: true,
    onNeedRefresh: () => (isInUse ? setState({ applyUpdate }) : applyUpdate()),
    onNeedReload: () =>
      isInUse && !isSwitching ? setState({ applyUpdate: () => location.reload() }) : location.reload(),
  });
}
