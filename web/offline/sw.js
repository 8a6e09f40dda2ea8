// The service worker. It keeps one whole release for use without a network.
//
// The page itself comes from the network whenever there is one, so it is never stale, and it names
// its other files by their content, so two releases cannot mix.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const FAMILY = `tiertree ${worker.registration.scope} `; // other copies may share this origin
const CACHE = FAMILY + RELEASE;

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const address = new URL(event.request.url);
  const name = (address.origin + address.pathname).slice(worker.registration.scope.length);
  if (event.request.method !== "GET") return;
  if (event.request.mode === "navigate" && (name === "" || name === "index.html")) {
    event.respondWith(
      fetch(event.request, { cache: "no-cache" }).catch(async () => (await kept("./")) ?? Response.error()),
    );
  } else if (ASSETS.includes(name)) {
    event.respondWith(kept(name).then((response) => response ?? fetch(event.request)));
  }
});

/** @param {string} name */
const kept = (name) => caches.match(name, { cacheName: CACHE, ignoreVary: true });

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll(ASSETS.map((name) => new Request(name, { cache: "no-cache" })));
  // In the middle of an upload, the host may still have the page of another release.
  const page = (await (await kept("./"))?.text()) ?? "";
  if (!ASSETS.slice(1).every((name) => page.includes(name))) throw new Error("the page is of another release");
  await worker.skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) {
    if (name.startsWith(FAMILY) && name !== CACHE) await caches.delete(name);
  }
  await worker.clients.claim();
}
