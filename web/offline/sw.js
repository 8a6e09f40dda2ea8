// The service worker. It keeps one whole release for use without a network.
//
// The page and the manual come from the network whenever there is one, so they are never stale. The
// page names its other files by their content, so two releases cannot mix.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const FAMILY = `tiertree ${worker.registration.scope} `; // other copies may share this origin
const CACHE = FAMILY + RELEASE;

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const address = new URL(event.request.url);
  const name = (address.origin + address.pathname).slice(worker.registration.scope.length);
  if (event.request.method !== "GET") return;
  // Some hosts, such as Cloudflare, redirect a page to its name without ".html".
  const inManual = MANUAL.find((file) => file === name || file === `${name}.html`);
  if (event.request.mode === "navigate" && (name === "" || name === "index.html")) {
    event.respondWith(freshOrKept(event.request, "./"));
  } else if (inManual) {
    event.respondWith(freshOrKept(event.request, inManual));
  } else if (ASSETS.includes(name)) {
    event.respondWith(kept(name).then((response) => response ?? fetch(event.request)));
  }
});

/** @param {string} name */
const kept = (name) => caches.match(name, { cacheName: CACHE, ignoreVary: true });

/** @param {Request} request @param {string} name */
const freshOrKept = (request, name) =>
  fetch(request, { cache: "no-cache" }).catch(async () => {
    const response = await kept(name);
    // A browser refuses to show a response that came by a redirect, but takes a copy of it.
    return response ? new Response(response.body, response) : Response.error();
  });

async function install() {
  const cache = await caches.open(CACHE);
  await cache.addAll([...ASSETS, ...MANUAL].map((name) => new Request(name, { cache: "no-cache" })));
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
