// Trunk gives a worker's files no hash. Without one, a page could meet the reader of another release.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @param {string} site The folder. */
export function hashWorkerNames(site) {
  const names = ["holzfuge-workbook.js", "holzfuge-workbook_bg.wasm"].filter((name) => existsSync(join(site, name)));
  let page = readFileSync(join(site, "index.html"), "utf8");
  for (const name of names) {
    const hash = createHash("sha256").update(readFileSync(join(site, name))).digest("hex").slice(0, 16);
    const hashed = name.replace("workbook", `workbook-${hash}`);
    renameSync(join(site, name), join(site, hashed));
    page = page.replace(name, hashed);
  }
  writeFileSync(join(site, "index.html"), page);
}
