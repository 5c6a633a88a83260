// Writes the service worker of a built site, with the names and hashes of that release's files.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const site = process.argv[2];
const all = readdirSync(site, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
const names = all.filter((file) => /-[0-9a-f]+(_bg)?\.(css|js|svg|wasm|woff2)$/.test(file)).sort();
const files = Object.fromEntries(names.map((name) => [name, createHash("sha256").update(readFileSync(join(site, name))).digest("base64")]));
const worker = readFileSync("offline/service-worker.js", "utf8");
// The id names the cache. A worker that is new starts with a cache of its own, whatever the one before has kept.
const id = createHash("sha256").update(readFileSync(join(site, "index.html"))).update(worker).digest("hex").slice(0, 16);
writeFileSync(join(site, "sw.js"), worker.replace('"RELEASE_JSON"', JSON.stringify(JSON.stringify({ id, files }))));
