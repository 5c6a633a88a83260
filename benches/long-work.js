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

/** @param {Page} page */
const settled = (page) => page.locator('[data-verdict="passed"], [data-verdict="failed"]').waitFor({ timeout: 120_000 });

/** @param {Position[]} positions */
async function open(positions) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en" });
  await page.addInitScript(exposeMemory);
  await page.goto(`${server.url}#v1=${deflateRawSync(JSON.stringify({ format: 1, name: "Bench", annex: "de", positions })).toString("base64url")}`);
  await settled(page);
  await page.waitForTimeout(1500);
  return page;
}

/**
 * The median time of a key until the next frame, and the longest task until all has settled. The browser reports none under 50 ms.
 * @param {Page} page
 * @param {string} field
 */
async function typing(page, field) {
  await page.locator(`[name="${field}"]`).focus();
  await page.keyboard.press("End");
  await page.evaluate(() => {
    const [keys, tasks] = /** @type {number[][]} */ ([[], [0]]);
    Object.assign(window, { keys, tasks });
    new PerformanceObserver((list) => tasks.push(...list.getEntries().map((it) => it.duration))).observe({ type: "longtask" });
    addEventListener("input", ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => keys.push(performance.now() - timeStamp))), true);
  });
  for (let i = 1; i <= 9; i++) {
    await page.keyboard.press("Shift+ArrowLeft");
    await page.keyboard.press(String(i));
    await page.waitForTimeout(150);
  }
  await settled(page);
  await page.waitForTimeout(1500);
  return page.evaluate(() => ({
    "key ms": Math.round(Reflect.get(window, "keys").toSorted((/** @type {number} */ a, /** @type {number} */ b) => a - b)[4]),
    "longest task ms": Math.round(Math.max(...Reflect.get(window, "tasks"))),
    "memory MB": Math.round(Reflect.get(window, "memory").buffer.byteLength / 1e6),
  }));
}

/** Ten times the usual size: 100 positions with 100 combinations each. @param {Position} position */
const tenfold = (position) => Array(100).fill({ ...position, ...(position.loads && { loads: Array(100).fill(position.loads[0]) }) });

const step = first("step-joints", "step_joint");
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
  ["connections, tenfold", tenfold(first("connections/moment", "connection")), "members.0.height"],
  ["connections in fire, tenfold", tenfold(first("nodes/splice-r30", "connection")), "members.0.height"],
  ["dowel-type joints, tenfold", tenfold(first("dowel-joints", "dowel_joint")), "layers.1.thickness"],
  ["diaphragms, tenfold", tenfold(first("diaphragm-and-fire", "diaphragm")), "depth"],
  ["screwed joints, tenfold", tenfold(first("screws/crossed", "screw_joint")), "members.1.height"],
  ["supports, tenfold", tenfold(first("screws/notch-screws", "beam_support")), "beam.width"],
  ["holes, tenfold", tenfold(first("screws/hole-screws", "beam_hole")), "beam.width"],
  ["nodes, tenfold", tenfold(first("nodes/truss", "node")), "members.3.height"],
  ["joints in fire, tenfold", tenfold(first("diaphragm-and-fire", "fire_joint")), "name"],
];
const results = [];
for (const [project, positions, field] of RUNS) {
  const page = await open(positions);
  results.push({ project, field, ...(await typing(page, field)) });
  await page.close();
}
console.table(results);
await browser.close();
server.close();
