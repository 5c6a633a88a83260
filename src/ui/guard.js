// If the program itself should ever stop, no verdict may stay on a page that no longer follows its fields.
// Whether it stops or never starts, the user's projects are still offered as files.
// It runs twice, which does no harm: inline, since no file may load, and as a file, since a policy may forbid inline scripts.

/** @typedef {[key: string, text: string, isUnstored: boolean]} Held */

/** The keys of the projects that leaving the page would lose. */
// A constant could not be declared twice.
var atRisk = new Set();

/**
 * What the program handed over, the open project first, and then the other stored projects.
 * @returns {Held[]}
 */
function projects() {
  const held = /** @type {{ holzfugeRescue?: Held[] }} */ (window).holzfugeRescue ?? [];
  try {
    const others = Object.keys(localStorage).filter((key) => key.startsWith("holzfuge.project.") && held.every((it) => it[0] !== key));
    return [...held, ...others.sort().map((key) => /** @type {Held} */ ([key, localStorage[key], false]))];
  } catch {
    // The storage is blocked.
    return held;
  }
}

/** @param {string} text */
function nameIn(text) {
  try {
    return String(JSON.parse(text).name ?? "").trim() || "holzfuge";
  } catch {
    return "holzfuge";
  }
}

/** @param {Held} project */
function saveButton([key, text, isUnstored]) {
  const [name, button] = [nameIn(text), document.createElement("button")];
  button.textContent = `Als Datei speichern / Save as a file: ${name}`;
  if (isUnstored) atRisk.add(key);
  button.addEventListener("click", () => {
    const anchor = document.createElement("a");
    anchor.href = URL.createObjectURL(new Blob([text]));
    anchor.download = `${name.replace(/[^\p{L}\p{N}_ -]/gu, "_").slice(0, 80)}.json`;
    anchor.click();
    atRisk.delete(key);
  });
  return button;
}

/** @param {unknown} cause */
function onError(cause) {
  if (document.getElementById("loading")) giveUpLoading(cause);
  else if (cause instanceof WebAssembly.RuntimeError) halt();
}

/** @param {unknown} cause */
function giveUpLoading(cause) {
  const message = document.getElementById("unloadable");
  if (!message?.hidden) return;
  message.hidden = false;
  message.previousElementSibling?.remove();
  message.append(Object.assign(document.createElement("p"), { textContent: String(cause) }), document.getElementById("advice") ?? "");
  message.append(...projects().map(saveButton));
}

function halt() {
  const message = document.getElementById("halted");
  if (!message?.hidden) return;
  message.hidden = false;
  document.getElementById("app")?.remove();
  document.getElementById("paper")?.remove();
  // The program may still be able to hand over its very last state. If it is not, the one before stands.
  dispatchEvent(new Event("holzfuge-halt"));
  message.append(...projects().map(saveButton));
}

// A script that fails to load tells only those who capture the event.
addEventListener("error", (/** @type {Event} */ event) => {
  if (event instanceof ErrorEvent) onError(event.error ?? event.message);
  else if (event.target instanceof HTMLScriptElement) onError(event.target.src);
}, true);
addEventListener("unhandledrejection", (event) => onError(event.reason));
addEventListener("beforeunload", (event) => atRisk.size > 0 && event.preventDefault());
