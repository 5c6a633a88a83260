// Measures the built page in Chromium: what is fetched, and the time from a keystroke to its echo and to its result.
import { existsSync, readFileSync, statSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { serve } from "../scripts/static-server.js";
import { exposeMemory } from "./memory.js";

const KEYSTROKES = 50;
const server = await serve("dist", 0);
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM, args: ["--disable-background-networking"] });

/** @param {number[]} values */
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {number[]} half */
const mirrored = (half) => [...half, ...half.toReversed()];

async function fetched() {
  const page = await browser.newPage();
  await page.addInitScript(() => {
    const mark = () => document.querySelector("[data-verdict]") && performance.mark("result");
    new MutationObserver(mark).observe(document, { childList: true, subtree: true, attributes: true });
  });
  await page.goto(server.url, { waitUntil: "networkidle" });
  const names = await page.evaluate(() => {
    const early = performance.getEntriesByType("resource").filter((entry) => entry.startTime < performance.getEntriesByName("result")[0].startTime);
    return early.map((entry) => new URL(entry.name).pathname);
  });
  const sizes = [...new Set(["/index.html", ...names])].map((name) => {
    const [file, twin] = ["dist" + name, `dist${name}.br`];
    return { name, brotli: statSync(existsSync(twin) ? twin : file).size, gzipped: gzipSync(readFileSync(file)).length };
  });
  const sum = (/** @type {"brotli" | "gzipped"} */ coding) => (sizes.reduce((sum, it) => sum + it[coding], 0) / 1000).toFixed(1);
  console.table(sizes);
  console.log(`Fetched before the first result: ${sum("brotli")} kB with Brotli, ${sum("gzipped")} kB gzipped`);
  await page.close();
}

/**
 * `next` gives a fresh share from 0 to 1, so the forces of the dowel-type node turn from row to row.
 * @type {Record<string, { header: string, forces: (next: () => number) => number[], field: string, setup?: Record<string, number>, press?: string }>}
 */
const KINDS = {
  step_joint: { header: "strut;n;m;v", forces: (next) => [50 * next(), 20 * next() - 10, next(), 9 * next()], field: "sill.height" },
  dowel_joint: { header: "N1;N2;N4;N5", forces: (next) => mirrored([-9 * next(), 9 * next()]), field: "layers.2.thickness" },
  connection: {
    header: "N1;V1;M1",
    forces: (next) => [150 * next(), 40 * next() - 20, 10 * next() - 5],
    field: "members.0.height",
    setup: { "members.0.height": 400, "members.1.height": 320, "members.0.end": 280, "members.1.end": 210, "group.rows": 5, "group.per_row": 5 },
  },
  node: {
    header: "N1;N2;V2;N3;V3;N4;n_beyond.4;m_beyond.4;v_beyond.4",
    forces: (next) => [9 * next(), 60 * next(), next(), -45 * next(), -next(), -10 * next(), 180 * next(), next(), next()],
    field: "members.4.height",
    press: "members.add",
  },
  diaphragm: { header: "w", forces: (next) => [5 * next()], field: "depth" },
  screwed_floor: { header: "w", forces: (next) => [5 * next()], field: "depth" },
  screw_joint: { header: "v", forces: (next) => [11 * next()], field: "members.1.height" },
  beam_support: { header: "r", forces: (next) => [60 * next()], field: "beam.width" },
  beam_hole: { header: "v;m", forces: (next) => [55 * next(), 80 * next()], field: "beam.width" },
};

/** @param {string} kind @param {number} rows */
async function withRows(kind, rows) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en" });
  await page.addInitScript(exposeMemory);
  await page.goto(server.url);
  await page.selectOption("[name=add_position]", kind);
  if (KINDS[kind].press) await page.click(`[name="${KINDS[kind].press}"]`);
  for (const [name, value] of Object.entries(KINDS[kind].setup ?? {})) await page.fill(`[name="${name}"]`, String(value));
  let seed = 1;
  const next = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const row = (/** @type {number} */ i) => `LK ${i};${["short", "medium", "long"][i % 3]};${KINDS[kind].forces(next).map((force) => force.toFixed(2)).join(";")}`;
  const table = [`name;duration;${KINDS[kind].header}`, ...Array.from({ length: rows }, (_, i) => row(i))].join("\n");
  await page.setInputFiles("[name=load_file]", { name: "loads.csv", mimeType: "text/csv", buffer: Buffer.from(table) });
  await page.getByRole("button", { name: "Apply" }).click();
  await page.locator("[data-check]").first().waitFor({ timeout: 120_000 });
  return page;
}

/** From the click until the proposals stand. @param {string} kind @param {number} rows */
async function sizing(kind, rows) {
  const page = await withRows(kind, rows);
  await page.waitForTimeout(1500);
  const start = performance.now();
  await page.getByRole("button", { name: "Propose sizes" }).click();
  await page.waitForFunction(() => document.querySelector(".proposals .card button"));
  console.log(`Proposals for a ${kind} with ${rows} combinations: ${Math.round(performance.now() - start)} ms`);
  await page.close();
}

/**
 * Real key presses. `work` ends when the last effect has run, `echo` when the next frame has been drawn, and
 * `result` when the verdict is back after the last of them.
 * @param {string} kind
 * @param {number} rows
 * @param {string} field
 */
async function typing(kind, rows, field) {
  const page = await withRows(kind, rows);
  await page.locator(`[name="${field}"]`).focus();
  await page.waitForTimeout(1500);
  await page.keyboard.press("End");
  /** @type {{ work: number, echo: number }[]} */
  const times = [];
  for (let i = 0; i < KEYSTROKES; i++) {
    await page.keyboard.press("Shift+ArrowLeft");
    await page.evaluate(() => {
      const timed = new Promise((resolve) => {
        let start = 0;
        addEventListener("input", () => (start = performance.mark("key").startTime), { capture: true, once: true });
        const end = () => {
          const work = performance.now() - start;
          requestAnimationFrame(() => setTimeout(() => resolve({ work, echo: performance.now() - start })));
        };
        addEventListener("input", end, { once: true });
      });
      Reflect.set(window, "timed", timed);
    });
    await page.keyboard.press(String(1 + (i % 9)));
    times.push(await page.evaluate(() => Reflect.get(window, "timed")));
  }
  const result = await page.evaluate(async () => {
    const verdict = () => document.querySelector("[data-verdict]")?.getAttribute("data-verdict");
    if (verdict() !== "pending") return verdict() === "invalid" ? NaN : 0;
    while (verdict() === "pending") await new Promise(requestAnimationFrame);
    return verdict() === "invalid" ? NaN : performance.now() - Number(performance.getEntriesByName("key").at(-1)?.startTime);
  });
  if (Number.isNaN(result)) throw new Error(`${kind} has no result`);
  const bytes = await page.evaluate(() => Reflect.get(window, "memory").buffer.byteLength);
  await page.close();
  const [work, echo] = [times.map((it) => it.work), times.map((it) => it.echo)].map((all) => Number(median(all).toFixed(1)));
  return { kind, field, rows, "work ms": work, "echo ms": echo, "result ms": Math.round(result || echo), "memory MB": Math.round(bytes / 1e6) };
}

// Arguments pick the numbers of combinations.
const counts = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [3, 100, 10_000, 100_000];
await fetched();
const results = [];
for (const [kind, { field }] of Object.entries(KINDS)) {
  for (const rows of counts) results.push(await typing(kind, rows, field));
}
for (const rows of counts.filter((rows) => rows === 3 || rows === 100_000)) {
  results.push(await typing("step_joint", rows, "loads.1.strut"), await typing("connection", rows, "loads.1.n.0"));
}
console.table(results);
await sizing("node", 100);
await browser.close();
server.close();
