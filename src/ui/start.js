// Starts the program: on the page, and once more in the worker that the page may ask for.
// It is a file of its own, since a strict Content-Security-Policy allows no inline script.

/** @param {{ script: string, wasm: string }} addresses */
async function run({ script, wasm }) {
  const program = await import(script);
  await program.default({ module_or_path: wasm });
}

/**
 * Tells the service worker which files this tab needs for as long as it is open, by a lock on each address.
 * @param {string[]} files
 */
async function reserve(files) {
  const hold = (/** @type {string} */ file) =>
    new Promise((held, failed) => navigator.locks.request(file, { mode: "shared" }, () => new Promise(() => held(file))).catch(failed));
  await Promise.all(files.map(hold));
  const tell = () => navigator.serviceWorker.controller?.postMessage("started");
  tell();
  // A new service worker may have looked before the locks were held, and take over only now.
  navigator.serviceWorker.addEventListener("controllerchange", tell);
}

if (typeof document === "undefined") {
  // Reported as an error, which is how the page learns that it has no worker.
  addEventListener("message", (event) => run(event.data).catch(reportError), { once: true });
} else {
  const address = (/** @type {string} */ selector) => /** @type {HTMLLinkElement} */ (document.querySelector(selector)).href;
  const addresses = { script: address("link[rel=modulepreload]"), wasm: address("link[rel=preload][type$=wasm]") };
  const reader = () => ({ script: address("#workbook-script"), wasm: address("#workbook-wasm") });
  const { src } = /** @type {HTMLScriptElement} */ (document.currentScript);
  const spawn = (/** @type {typeof addresses} */ program) => {
    const worker = new Worker(src);
    worker.postMessage(program);
    return worker;
  };
  Reflect.set(window, "holzfugeWorker", () => spawn(addresses));
  Reflect.set(window, "holzfugeWorkbookReader", () => spawn(reader()));
  // Without HTTPS there are no locks, and no service worker that would look for them.
  if (src.startsWith("http")) reserve([src, ...Object.values(addresses), ...Object.values(reader())]).catch(() => {});
  void Reflect.get(window, "holzfugeHalts").review().finally(() => run(addresses));
}
