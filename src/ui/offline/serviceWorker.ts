// Each release has a cache of its own, and a new one takes over as soon as it is complete. Tabs of an older release
// go on finding their files, whose names carry a hash, because its cache stays until no tab is open.

/** tools/serviceWorker.ts puts this in front. */
declare const RELEASE: { id: string; files: string[]; singleFile: string };

// TypeScript's declarations for service workers cannot be loaded beside those for the DOM.
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { claim(): Promise<void>; matchAll(options: object): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
};

const { scope } = self.registration;
/** An origin's caches are shared by all that it hosts. Those of this copy end in its scope, as version 1.0's did. */
const CACHE = `centralpath-${RELEASE.id}-${scope}`;

const isHashed = (file: string): boolean => file.startsWith('assets/');

async function store(cache: Cache, file: string): Promise<void> {
  const response = isHashed(file)
    ? ((await caches.match(file)) ?? (await fetch(file)))
    : await fetch(file, { cache: 'no-cache' });
  if (!response.ok) throw new Error(`${file}: ${response.status}`);
  // Some hosts redirect index.html, and a browser refuses a redirected answer for a page.
  await cache.put(file, new Response(response.body, response));
}

async function install(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(RELEASE.files.map((file) => store(cache, file)));
  // The page works without it, so a host may leave it out.
  await store(cache, RELEASE.singleFile).catch(() => {});
  await self.skipWaiting();
}

async function dropUnusedReleases(): Promise<void> {
  const tabs = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  const names = await caches.keys();
  const { installing, waiting } = self.registration;
  if (installing || waiting || tabs.some(({ url }) => url.startsWith(scope))) return;
  const isOld = (name: string): boolean => name !== CACHE && /^(centralpath|workbox-precache)-/.test(name);
  await Promise.all(
    names.filter((name) => isOld(name) && name.endsWith(`-${scope}`)).map((name) => caches.delete(name)),
  );
}

async function answer(request: Request): Promise<Response> {
  const file = request.url.slice(scope.length).replace(/[?#].*/, '') || 'index.html';
  if (request.mode === 'navigate') await dropUnusedReleases();
  return (await caches.match(scope + file, isHashed(file) ? {} : { cacheName: CACHE })) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && request.url.startsWith(scope))
    event.respondWith(answer(request).catch(() => fetch(request)));
});
