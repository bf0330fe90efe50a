// The service worker keeps one whole build for use without a network. A new
// build replaces it only once every one of its files has arrived intact.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** The build's hash, and its files besides the page with their integrity hashes. @type {{build: string, files: Record<string, string>}} */
const site = JSON.parse(`{{site}}`);

const PREFIX = `babblebrook ${worker.registration.scope} build `;
const CACHE = PREFIX + site.build;
const PAGE = "index.html";

/** How long a visitor who has a copy waits for the server, in milliseconds. */
const SERVER_TIMEOUT = 3000;

/** Reads a page's configuration. A captive portal's page has none. @param {Response} response */
async function configOf(response) {
  const found = response.ok && /<script id="config"[^>]*>(.*?)<\/script>/s.exec(await response.clone().text());
  if (!found) throw new Error(`${response.url} is not the game's page`);
  return /** @type {{build: string, needs?: Record<string, number>}} */ (JSON.parse(found[1]));
}

/**
 * Copies the page, because a response that was redirected may not answer a
 * navigation. The host's headers come along: they hold its security policy.
 * @param {Response} response
 */
async function copyOf(response) {
  const headers = new Headers(response.headers);
  for (const name of ["Content-Encoding", "Content-Length", "Vary"]) headers.delete(name);
  headers.set("Content-Type", "text/html");
  return new Response(await response.blob(), { headers });
}

async function install() {
  const cache = await caches.open(CACHE);
  for (const [name, integrity] of Object.entries(site.files)) {
    if (!(await cache.match(name))) await cache.add(new Request(name, { integrity, cache: "no-cache" }));
  }
  const page = await fetch(PAGE, { cache: "no-cache" });
  if ((await configOf(page)).build !== site.build) throw new Error("the site is being replaced");
  await cache.put(PAGE, await copyOf(page));
  // A running game needs no more files but the audio worklet, whose name seldom changes, so there is nobody to wait for.
  await worker.skipWaiting();
}

async function dropOtherBuilds() {
  const stale = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(stale.map((name) => caches.delete(name)));
}

async function activate() {
  await dropOtherBuilds();
  await worker.clients.claim();
}

/** The server's page if all that it needs is there too, or else the kept one. @param {Request} request */
async function page(request) {
  const kept = await caches.match(PAGE, { cacheName: CACHE });
  if (!kept) return fetch(request);
  try {
    const options = { cache: /** @type {const} */ ("no-cache"), signal: AbortSignal.timeout(SERVER_TIMEOUT) };
    const fresh = await fetch(PAGE, options);
    const { build, needs = {} } = await configOf(fresh);
    const copy = await copyOf(fresh);
    if (build === site.build) {
      // An old page that was still starting when this worker took over has made its cache anew.
      await dropOtherBuilds();
      return copy;
    }
    const whole = await Promise.all(Object.entries(needs).map(async ([name, size]) => {
      const { ok, headers } = await fetch(name, { ...options, method: "HEAD" });
      const length = headers.has("Content-Encoding") ? null : headers.get("Content-Length");
      return ok && (length === null || Number(length) === size);
    }));
    return whole.every(Boolean) ? copy : kept;
  } catch {
    return kept;
  }
}

/** @param {Request} request */
async function file(request) {
  return (await caches.match(request, { cacheName: CACHE })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const { scope } = worker.registration;
  if (request.method !== "GET" || !request.url.startsWith(scope)) return;
  // Whatever else the host keeps in this folder is left alone.
  const name = request.url.slice(scope.length).split(/[?#]/)[0];
  if (request.mode === "navigate" && (name === "" || name === PAGE)) event.respondWith(page(request));
  else if (Object.hasOwn(site.files, name)) event.respondWith(file(request));
});
