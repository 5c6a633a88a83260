// Finishes what Trunk has built: the page's policy, the single file, and the service worker with the hashes of this release.
import { createHash } from "node:crypto";
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hashWorkerNames } from "./lib/hash-names.js";
import { withPolicy } from "./lib/policy.js";
import { singleFile } from "./lib/single-file.js";

const site = process.argv[2];
hashWorkerNames(site);
const all = readdirSync(site, { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));
const names = all.filter((file) => /-[0-9a-f]+(_bg)?\.(css|js|svg|wasm|woff2)$/.test(file)).sort();

const OFFER = '<link id="single-file" rel="alternate" href="holzfuge.html" />';
const page = readFileSync(join(site, "index.html"), "utf8").replace(OFFER, "");
writeFileSync(join(site, "holzfuge.html"), singleFile(site, page, names));
writeFileSync(join(site, "index.html"), withPolicy(page.replace("</head>", `${OFFER}</head>`), "'self'"));

const files = Object.fromEntries(names.map((name) => [name, createHash("sha256").update(readFileSync(join(site, name))).digest("base64")]));
const worker = readFileSync("offline/service-worker.js", "utf8");
// The id names the cache. A worker that is new starts with a cache of its own, whatever the one before has kept.
const id = createHash("sha256").update(readFileSync(join(site, "index.html"))).update(worker).digest("hex").slice(0, 16);
writeFileSync(join(site, "sw.js"), worker.replace('"RELEASE_JSON"', JSON.stringify(JSON.stringify({ id, files }))));
