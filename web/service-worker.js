// Serves one whole version of the site from a cache. tools/stamp-site puts VERSION and FILES above.
/* global VERSION, FILES */

// Several copies of the site may share an origin.
const PREFIX = `subpixel-lab ${self.registration.scope} `;
const PAGE = self.registration.scope;

// A file of another version fails its digest. That fails the install, and the browser tries again later.
async function install() {
  const download = async ([address, integrity]) => {
    const response = await fetch(address, { integrity, cache: "no-cache" });
    if (!response.ok) throw new Error(`${address} is missing`);
    // Reading it at once frees the connection.
    return [address, new Response(await response.blob(), { headers: { "Content-Type": response.headers.get("Content-Type") ?? "" } })];
  };
  // Hosts may add to the page, so it is known by its version tag and not by a digest.
  const files = await Promise.all([[PAGE, ""], ...Object.entries(FILES)].map(download));
  if (!(await files[0][1].clone().text()).includes(VERSION)) throw new Error("the page is of another version");
  const cache = await caches.open(PREFIX + VERSION);
  await Promise.all(files.map(([address, response]) => cache.put(address, response)));
}

// Other tabs may still run an older version, whose code has other names.
async function activate() {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + VERSION);
  if (tabs.length <= 1) await Promise.all(older.map((name) => caches.delete(name)));
  await self.clients.claim();
}

// A browser that is short of space deletes the cache and keeps the service worker.
async function check(page) {
  // Opening a cache would make it anew, if it was deleted a moment ago.
  const find = (address) => caches.match(address, { cacheName: PREFIX + VERSION });
  const hasCopy = async () => (await Promise.all([PAGE, ...Object.keys(FILES)].map(find))).every(Boolean);
  if (!(await hasCopy())) {
    page.postMessage(false);
    await install().catch(() => {});
  }
  page.postMessage(await hasCopy());
}

// On a developer's port, another site may be served by now. A host that is down or failing is none.
async function leaveIfReplaced(event) {
  const response = await fetch(PAGE, { cache: "no-cache" }).catch(() => null);
  if (!response?.ok || (await response.text()).includes("subpixel-worker")) return;
  await self.registration.unregister();
  await Promise.all((await caches.keys()).filter((name) => name.startsWith(PREFIX)).map((name) => caches.delete(name)));
  const tab = await self.clients.get(event.resultingClientId);
  // With its fragment the address would only scroll.
  await tab?.navigate(tab.url.split("#")[0]);
}

const isPage = (request) => [PAGE, `${PAGE}index.html`].includes(request.url.split(/[?#]/)[0]);

async function answer(request) {
  const own = await caches.match(isPage(request) ? PAGE : request, { cacheName: PREFIX + VERSION });
  return own ?? (await caches.match(request)) ?? fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
// An update waits until someone accepts it.
self.addEventListener("message", (event) => event.waitUntil(event.data === "check" ? check(event.source) : self.skipWaiting()));
self.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && event.request.url.startsWith(PAGE)) event.respondWith(answer(event.request));
  if (event.request.mode === "navigate" && isPage(event.request)) event.waitUntil(leaveIfReplaced(event));
});
