// Remembers which project or link has halted the page, so that no reload opens it again unasked.
// A tab that dies can write nothing more. So it leaves a note while it opens or calculates, and takes it back afterwards.
{
  const [PROJECT, HALTED, BUSY] = ["project", "halted", "busy"].map((kind) => `holzfuge.${kind}.`);
  const ownNote = BUSY + Math.random().toString(36).slice(2);
  /** @type {Set<string>} The ids of what this tab keeps from the program. */
  const withheld = new Set();
  /** The key of the project that is open, or being opened. */
  let open = "";

  /** The tab's own storage stands in where the local one is full. Either may be blocked. */
  const storages = /** @type {const} */ (["localStorage", "sessionStorage"]).flatMap((name) => {
    try {
      return window[name] ?? [];
    } catch {
      return [];
    }
  });
  const keys = (/** @type {string} */ kind) => storages.flatMap(Object.keys).filter((key) => key.startsWith(kind));
  const read = (/** @type {string} */ key) => storages.map((it) => it.getItem(key)).findLast((text) => text !== null) ?? "";
  const remove = (/** @type {string} */ key) => storages.forEach((it) => it.removeItem(key));

  /** @type {(key: string, text: string) => void} */
  const write = (key, text) => {
    for (const storage of storages) {
      try {
        return storage.setItem(key, text);
      } catch {
        storage.removeItem(key);
      }
    }
  };

  /** A link is known by its length and its end, which is a checksum. */
  const link = () => (location.hash.startsWith("#v1=") ? `link-${location.hash.length}-${location.hash.slice(-12)}` : "");
  /** @param {string} key Of a project, or "#" for the link in the address. */
  const idOf = (key) => (key === "#" ? link() : key.slice(PROJECT.length));
  const suspects = () => [idOf(open), link()].filter((id) => id && !withheld.has(id));

  /** @type {(key: string, isBusy: boolean) => void} */
  const watch = (key, isBusy) => {
    open = key;
    if (isBusy) write(ownNote, suspects().join(" "));
    else remove(ownNote);
  };

  /** Each living tab holds a lock by the name of its note. Without locks, every note counts as that of a dead one. */
  const livingTabs = async () => {
    await new Promise((held, failed) => navigator.locks.request(ownNote, () => new Promise(() => held(true))).catch(failed));
    return (await navigator.locks.query()).held?.map((lock) => lock.name) ?? [];
  };

  /** Before the program starts. */
  const review = async () => {
    const [notes, living] = [keys(BUSY), await livingTabs().catch(() => /** @type {string[]} */ ([]))];
    for (const note of notes.filter((it) => !living.includes(it))) {
      const ids = read(note).split(" ").filter(Boolean);
      remove(note);
      ids.forEach((id) => write(HALTED + id, ""));
    }
    const projects = keys(PROJECT).sort();
    for (const id of keys(HALTED).map((key) => key.slice(HALTED.length))) {
      if (id.startsWith("link-") || projects.includes(PROJECT + id)) withheld.add(id);
      else remove(HALTED + id);
    }
    // Firefox stores what a task has written only at its end, so the first note cannot be left to the program.
    const [place, others] = [read("holzfuge.place").split(" ")[0], projects.filter((key) => !withheld.has(idOf(key)))];
    if (suspects().length > 0) watch("", true);
    else if (others.length > 0) watch(others.includes(place) ? place : others[others.length - 1], true);
  };

  /** @param {string} key */
  const release = (key) => {
    withheld.delete(idOf(key));
    remove(HALTED + idOf(key));
  };

  // From guard.js.
  addEventListener("holzfuge-halt", () => suspects().forEach((id) => write(HALTED + id, "")));
  addEventListener("pagehide", () => remove(ownNote));
  const isWithheld = (/** @type {string} */ key) => (key === "#" || key.startsWith(PROJECT)) && withheld.has(idOf(key));
  Reflect.set(window, "holzfugeHalts", { review, watch, release, isWithheld, projects: () => keys(PROJECT).filter(isWithheld) });
}
