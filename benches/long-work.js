// Measures the built page under much work: the longest task on its thread, a key in a name, and the memory.
import { readFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { serve } from "../scripts/static-server.js";
import { exposeMemory } from "./memory.js";

const server = await serve("dist", 0);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-background-networking"] });
const VARIABLE = ["snow", "wind", "imposed_a"];

/** @typedef {import("@playwright/test").Page} Page @typedef {{ loads?: object[], [field: string]: unknown }} Position */

/** @param {string} file @param {string} type @returns {Position} */
const first = (file, type) => JSON.parse(readFileSync(`cases/${file}.json`, "utf8")).positions.find((/** @type {Position} */ it) => it.type === type);

/** @param {number} count @param {object} forces */
const cases = (count, forces) => Array.from({ length: count }, (_, i) => ({ name: `L${i}`, action: i ? VARIABLE[i % 3] : "permanent", ...forces }));

/** Runs in the page. The browser reports no task under 50 ms. Of printing, its own layout of the pages is left out. */
function watch() {
  const [keys, tasks] = /** @type {number[][]} */ ([[], []]);
  const print = () => Reflect.set(window, "printed", ["beforeprint", "afterprint"].map((type) => dispatchEvent(new Event(type))));
  Object.assign(window, { keys, tasks, print });
  new PerformanceObserver((list) => tasks.push(...list.getEntries().map((it) => it.duration))).observe({ type: "longtask" });
  addEventListener("input", ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => keys.push(performance.now() - timeStamp))), true);
}

/** The longest task since the last call, once no position is awaited any more. @param {Page} page */
async function longestTask(page) {
  await page.locator('[data-verdict="passed"], [data-verdict="failed"]').waitFor({ timeout: 120_000 });
  await page.waitForFunction(() => !document.querySelector("nav .pending"), null, { timeout: 120_000, polling: 250 });
  await page.waitForTimeout(1500);
  return page.evaluate(() => Math.round(Math.max(0, ...Reflect.get(window, "tasks").splice(0))));
}

/** In MB. A module that is started again hands out its running instance. @param {Page} page */
async function workerMemory(page) {
  const script = await page.locator("link[rel=modulepreload]").evaluate((link) => /** @type {HTMLLinkElement} */ (link).href);
  const read = async (/** @type {string} */ script) => (await (await import(script)).default()).memory.buffer.byteLength;
  return Math.round(((await page.workers().at(-1)?.evaluate(read, script)) ?? 0) / 1e6);
}

/** Opens a link in a page that is running, presses nine keys in a field, and prints. @param {Position[]} positions @param {string} field */
async function measure(positions, field) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en" });
  await page.addInitScript(exposeMemory);
  await page.addInitScript(watch);
  await page.goto(server.url);
  await longestTask(page);
  await page.goto(`${server.url}#v1=${deflateRawSync(JSON.stringify({ format: 1, name: "Bench", annex: "de", positions })).toString("base64url")}`);
  await page.locator(".visit").waitFor();
  const opening = await longestTask(page);
  await page.locator(`[name="${field}"]`).focus();
  await page.keyboard.press("End");
  for (let i = 1; i <= 9; i++) {
    await page.keyboard.press("Shift+ArrowLeft");
    await page.keyboard.press(String(i));
    await page.waitForTimeout(150);
  }
  await page.keyboard.press("Enter");
  const typing = await longestTask(page);
  await page.getByRole("button", { name: "Print", exact: true }).click();
  await page.waitForFunction(() => Reflect.get(window, "printed"), null, { timeout: 120_000, polling: 250 });
  const printing = await longestTask(page);
  const { key, memory } = await page.evaluate(() => ({
    key: Math.round(Reflect.get(window, "keys").toSorted((/** @type {number} */ a, /** @type {number} */ b) => a - b)[4]),
    memory: Math.round(Reflect.get(window, "memory").buffer.byteLength / 1e6),
  }));
  const inWorker = await workerMemory(page);
  await page.close();
  return { "key ms": key, "longest task: opening": opening, typing, printing, "page MB": memory, "worker MB": inWorker };
}

/** @param {Position} position */
const hundredRows = (position) => ({ ...position, ...(position.loads && { loads: Array(100).fill(position.loads[0]) }) });

/** Ten times the usual project: 100 positions with 100 combinations each. @param {Position} position */
const tenfold = (position) => Array(100).fill(hundredRows(position));

/** Ten times the usual joint, with 100 combinations. @param {Position} position @param {object} changes */
const enlarged = (position, changes) => [hundredRows({ ...position, ...changes })];

/** @param {Position} position @param {object} changes */
const members = (position, changes) => /** @type {object[]} */ (position.members).map((member) => ({ ...member, ...changes }));

const [step, moment, floor] = [first("step-joints", "step_joint"), first("connections/moment", "connection"), first("diaphragm-and-fire", "diaphragm")];
const [stack, truss] = [first("dowel-joints", "dowel_joint"), first("nodes/truss", "node")];
const grid = (/** @type {number} */ side) => ({ rows: side, per_row: side, a1: 90, a2: 80 });
const layers = Array.from({ length: 31 }, (_, i) => ({ material: "C24", thickness: 48, angle: 180 * (i % 2) }));
const withCases = (/** @type {object[]} */ load_cases) => ({ ...step, loads: [], load_cases });
const longNames = Array.from({ length: 200 }, (_, i) => {
  const action = VARIABLE[Math.floor(i / 23)];
  return { name: `${i}${"x".repeat(490)}`, action: action ?? "permanent", group: action ?? "", strut: 0.1 };
});
/** @type {[string, Position[], string][]} */
const RUNS = [
  ["3 load cases", [withCases(cases(3, { strut: 1 }))], "name"],
  ["15 load cases", [withCases(cases(15, { strut: 1 }))], "name"],
  ["15 load cases", [withCases(cases(15, { strut: 1 }))], "sill.height"],
  ["200 load cases with long names", [withCases(longNames)], "sill.height"],
  ["1,000 positions", Array(1000).fill(withCases(cases(6, { strut: 1 }))), "sill.height"],
  ["step joints, tenfold", tenfold(step), "sill.height"],
  ["connections, tenfold", tenfold(moment), "members.0.height"],
  ["connections in fire, tenfold", tenfold(first("nodes/splice-r30", "connection")), "members.0.height"],
  ["dowel-type joints, tenfold", tenfold(stack), "layers.1.thickness"],
  ["diaphragms, tenfold", tenfold(floor), "depth"],
  ["screwed joints, tenfold", tenfold(first("screws/crossed", "screw_joint")), "members.1.height"],
  ["supports, tenfold", tenfold(first("screws/notch-screws", "beam_support")), "beam.width"],
  ["holes, tenfold", tenfold(first("screws/hole-screws", "beam_hole")), "beam.width"],
  ["nodes, tenfold", tenfold(truss), "members.3.height"],
  ["joints in fire, tenfold", tenfold(first("diaphragm-and-fire", "fire_joint")), "name"],
  ["256 fasteners", enlarged(moment, { group: grid(16), members: members(moment, { height: 1400, end: 800 }) }), "members.0.height"],
  ["31 layers", enlarged(stack, { layers, entry: "splice", loads: [{ duration: "short", total: 300 }] }), "layers.1.thickness"],
  ["60 panels and connectors", enlarged(floor, { panels: Array(60).fill(1000), connectors: Array.from({ length: 60 }, (_, i) => 50 + 100 * i) }), "depth"],
  ["a node of 324 fasteners", enlarged(truss, { members: members(truss, { group: grid(9), height: 760, end: undefined, distance: undefined }) }), "members.3.height"],
];
const results = [];
// An argument picks the runs whose names hold it.
for (const [project, positions, field] of RUNS.filter(([name]) => name.includes(process.argv[2] ?? ""))) {
  results.push({ project, field, ...(await measure(positions, field)) });
}
console.table(results);
await browser.close();
server.close();
