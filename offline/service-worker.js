// Keeps one whole release for use without a network.
//
// The page itself is asked of the network first, so a new release shows at once. Every file that it
// names has a hash in its name, so files of two releases cannot meet. Nothing is kept or served from
// the cache unless it is what its release was built with. An earlier release stays while a tab runs it.

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

/** @type {{ id: string, files: Record<string, string> }} Each file with its SHA-256. Filled in by scripts/build. */
const RELEASE = JSON.parse("RELEASE_JSON");
const PAGE = worker.registration.scope;
const FAMILY = `holzfuge ${PAGE} `;
const CACHE = FAMILY + RELEASE.id;
const HASHED = /^[^?#]*-[0-9a-f]+(_bg)?\.(css|js|svg|wasm|woff2)$/;
const PATIENCE_MS = 4000;
/** With this query the page is left to the network, so that the user can see what the host answers. */
const FROM_NETWORK = "from-network";

/** @param {string} url */
const addressOf = (url) => url.split(/[?#]/)[0];

/** @param {string} url */
const isPage = (url) => [PAGE, PAGE + "index.html"].includes(addressOf(url));

/**
 * Browsers refuse a redirected response as the answer to a navigation.
 * @param {Response} response
 */
const unredirected = async (response) => (response.redirected ? new Response(await response.blob(), response) : response);

/**
 * @param {string} name A file of the release, or "" for the page.
 * @param {Response} response
 */
async function isGenuine(name, response) {
  if (!response.ok) return false;
  if (name === "") {
    // Hosts may add to the page, so it has no hash. During an upload they may still serve that of another release.
    const html = await response.clone().text();
    return html.includes("</html>") && Object.keys(RELEASE.files).every((file) => file.includes("/") || html.includes(file));
  }
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer()));
  return btoa(String.fromCharCode(...digest)) === RELEASE.files[name];
}

/** @param {string} name */
async function kept(name) {
  try {
    const response = await caches.match(PAGE + name, { cacheName: CACHE, ignoreVary: true });
    return response && (await isGenuine(name, response)) ? response : undefined;
  } catch {
    // A broken cache must not stand between the user and the network.
    return undefined;
  }
}

/**
 * A bad answer may have stuck in the browser's own cache, so the second try goes past that.
 * A host without a directory index has the page under its file name only.
 * @param {string} name
 */
async function download(name) {
  for (const cache of /** @type {const} */ (["no-cache", "reload"])) {
    for (const file of name ? [name] : ["", "index.html"]) {
      const response = await fetch(PAGE + file, { cache }).catch(() => Response.error());
      if (await isGenuine(name, response).catch(() => false)) return unredirected(response);
    }
  }
  throw new Error(`${PAGE}${name} is missing, damaged or of another release`);
}

/**
 * @param {string} name
 * @param {Response} response
 */
const keep = async (name, response) => (await caches.open(CACHE)).put(PAGE + name, response);

/** Fetches what the cache lacks. The page goes in last, so that it is never kept without its files. */
async function fill() {
  const page = (await kept("")) ? undefined : await download("");
  await Promise.all(Object.keys(RELEASE.files).map(async (name) => (await kept(name)) ?? keep(name, await download(name))));
  if (page) await keep("", page);
}

async function install() {
  await fill();
  await worker.skipWaiting();
}

/** The caches of this site, oldest first. */
const family = async () => (await caches.keys()).filter((name) => name.startsWith(FAMILY));

/**
 * The files of other releases that open tabs may still ask for, to start a worker. Each tab holds a lock on the
 * address of each of its files. There is no telling if one holds none, as those of version 0.1.0 do.
 * @returns {Promise<string[] | undefined>}
 */
async function filesInUse() {
  const windows = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  const locks = held.filter(({ name }) => name?.startsWith(PAGE));
  // Browsers give a tab another id among the locks than among the clients, so they are counted.
  if (new Set(locks.map((lock) => lock.clientId)).size < windows.filter((tab) => isPage(tab.url)).length) return undefined;
  return locks.flatMap(({ name }) => (name && !(name.slice(PAGE.length) in RELEASE.files) ? [name] : []));
}

/**
 * Deletes those of these caches that no tab needs.
 * @param {string[]} names
 */
async function sweep(names) {
  const inUse = await filesInUse();
  if (!inUse) return;
  for (const cacheName of names) {
    const copies = await Promise.all(inUse.map((url) => caches.match(url, { cacheName, ignoreVary: true })));
    if (!copies.some(Boolean)) await caches.delete(cacheName);
  }
}

async function activate() {
  await sweep((await family()).filter((name) => name !== CACHE)).catch(() => {});
  await worker.clients.claim();
}

/** A tab that has started may have been the last of an earlier release. A later release's cache is not this worker's to judge. */
async function tidy() {
  const names = await family();
  if (!worker.registration.installing && !worker.registration.waiting) await sweep(names.slice(0, Math.max(0, names.indexOf(CACHE))));
}

/**
 * The host's page, or why there is none.
 * @param {string} address
 * @returns {Promise<Response | "moved" | "withdrawn" | "unreachable">}
 */
async function askHost(address) {
  const options = /** @type {const} */ ({ cache: "no-cache", mode: "same-origin", signal: AbortSignal.timeout(PATIENCE_MS) });
  try {
    const fresh = await fetch(address, options);
    if (!fresh.ok) return [401, 403, 404, 410, 451].includes(fresh.status) ? "withdrawn" : "unreachable";
    // Another path of the same origin has the same stored projects, so the user can simply go there.
    if (!isPage(fresh.url)) return Response.redirect(fresh.url);
    // Read here, since the time limit would also cut off a page that is being shown.
    return new Response(await fresh.blob(), fresh);
  } catch {
    // A redirect to another origin fails like a lost connection, unless it is not followed.
    const answer = await fetch(address, { ...options, redirect: "manual" }).catch(() => undefined);
    return answer?.type === "opaqueredirect" ? "moved" : "unreachable";
  }
}

/**
 * Where the host has no page, the kept one is the only way to the user's projects. It is told why it is shown.
 * @param {Request} request
 */
async function page(request) {
  const copy = await kept("");
  if (!copy) return fetch(request);
  const answer = await askHost(addressOf(request.url));
  if (answer instanceof Response) return answer;
  return new Response((await copy.text()).replace("<html", `<html data-site="${answer}"`), copy);
}

/**
 * @param {string} name
 * @param {Request} request
 */
const file = async (name, request) => (await kept(name)) ?? download(name).catch(() => fetch(request));

/**
 * For a tab of an earlier release, whose worker has checked the file before keeping it. The host may have it no more.
 * @param {Request} request
 */
async function earlierFile(request) {
  const copyIn = (/** @type {string} */ cacheName) => caches.match(request.url, { cacheName, ignoreVary: true });
  const copies = await family().then((names) => Promise.all(names.map(copyIn))).catch(() => []);
  return copies.findLast(Boolean) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.waitUntil(tidy().catch(() => {})));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const name = Object.keys(RELEASE.files).find((name) => addressOf(request.url) === PAGE + name);
  if (name) event.respondWith(file(name, request));
  else if (request.url.startsWith(PAGE) && HASHED.test(request.url)) event.respondWith(earlierFile(request));
  else if (isPage(request.url) && !new URL(request.url).searchParams.has(FROM_NETWORK)) {
    const response = page(request);
    event.respondWith(response);
    // Browsers empty caches when they need room. What cannot be fetched now is tried again at the next visit.
    event.waitUntil(response.then(fill).catch(() => {}));
  }
});
