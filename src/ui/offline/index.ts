import { setState } from '../../state/store';

/** Whether the release that a reload would bring is another than this tab's. Its script's name tells. */
async function isSuperseded(): Promise<boolean> {
  const script = document.querySelector('script[type=module][src]')!.getAttribute('src')!;
  const response = await fetch('index.html');
  return response.ok && !(await response.text()).includes(script);
}

/** Caches the whole release. The address and the browser's storage hold all state, so a reload loses nothing. */
export async function workOffline(): Promise<void> {
  if (import.meta.env.MODE !== 'production') return;
  let isInUse = false;
  for (const type of ['pointerdown', 'keydown', 'wheel'])
    addEventListener(type, () => (isInUse = true), { once: true, capture: true, passive: true });

  async function offerUpdate(): Promise<void> {
    if (!(await isSuperseded().catch(() => false))) return;
    // Never reload under the hands of someone who is lecturing.
    if (isInUse) setState({ applyUpdate: () => location.reload() });
    else location.reload();
  }

  try {
    const { serviceWorker } = navigator;
    serviceWorker.addEventListener('controllerchange', () => void offerUpdate());
    // A release may have taken over while this tab was starting.
    if (serviceWorker.controller) void offerUpdate();
    const registration = await serviceWorker.register('sw.js');
    // Left to itself, a browser may put off looking for a new release.
    if (registration.active) await registration.update();
  } catch {
    // There is no network, or no service worker is allowed, as over plain HTTP or in a sandboxed frame.
  }
}
