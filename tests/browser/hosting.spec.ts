// Hosts with habits of their own, no host at all, and other systems.
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { type Interceptor, serve } from "../../scripts/static-server.js";
import { Holzfuge, expect, linkTo, reference, test } from "./holzfuge.js";

const DIST = process.env.DIST ?? "dist";
const double = linkTo(reference("step-joints", "Double step"));
const index = () => readFileSync(`${DIST}/index.html`);

async function hosted(page: Page, habit: Interceptor, run: (app: Holzfuge) => Promise<void>): Promise<void> {
  const host = await serve(DIST, 0, "/app/", habit);
  await run(new Holzfuge(page, host.url)).finally(host.close);
}

const withHeader = (policy: string): Interceptor => (_, response) => void response.setHeader("content-security-policy", policy);

/** Calculates, sizes in the worker, and prints. */
async function expectWhole(app: Holzfuge): Promise<void> {
  await app.open(double);
  await app.expectUtilisation("end_shear_front", 0.7055, 0.0001);
  await app.press("Propose sizes");
  await expect(app.page.locator(".proposals .card")).toHaveCount(4);
  expect(app.page.workers()).toHaveLength(1);
  expect((await app.print()).join()).toContain("NA.163");
  await expect.poll(() => app.page.evaluate(() => [...document.fonts].map((font) => font.status))).toEqual(["loaded"]);
}

test("the page comes with Brotli, and plain for a client that does not take that", async ({ app, page, site }) => {
  const sent: Record<string, string | undefined> = {};
  page.on("response", (response) => (sent[response.url().slice(site.length) || "index.html"] ??= response.headers()["content-encoding"]));
  await app.open();
  await app.expectVerdict("passed");
  const wasm = Object.keys(sent).find((name) => name.endsWith(".wasm"))!;
  for (const name of ["index.html", wasm]) {
    expect(sent[name]).toBe("br");
    expect(statSync(`${DIST}/${name}.br`).size).toBeLessThan(statSync(`${DIST}/${name}`).size / 2);
    for (const [accepted, encoding] of [["gzip, br;q=0.5", "br"], ["gzip", null], ["br;q=0", null]] as const) {
      const response = await fetch(site + name, { headers: { "accept-encoding": accepted } });
      expect([response.headers.get("content-encoding"), response.headers.get("vary")]).toEqual([encoding, "accept-encoding"]);
      expect(readFileSync(`${DIST}/${name}`).equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
    }
  }
});

test("under a host's strict policy the page works, and prints as it does without", async ({ app, browser }) => {
  const usual = await (await app.open(double)).print();
  await hosted(await browser.newPage({ locale: "en-GB" }), withHeader("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"), async (strict) => {
    await expectWhole(strict);
    const layout = (pages: string[]) => pages.map((page) => page.replace(/http.*/, ""));
    expect(layout(await strict.print())).toEqual(layout(usual));
  });
});

test("under the policy of the manual, a logo is chosen, a workbook read and a file saved", ({ page }) => {
  const policy = /^default-src .*/m.exec(readFileSync("docs/hosting.md", "utf8"))![0];
  return hosted(page, withHeader(policy), async (app) => {
    await expectWhole(app);
    await app.upload("load_file", readFileSync("tests/fixtures/exports/saf.xlsx"));
    await app.enter({ "import.member": "S1", "import.duration": "short" });
    await app.press("Apply");
    await expect(app.field("loads.0.strut")).toHaveValue("36.50");
    expect(await app.download("Workshop sheet as DXF")).toContain("ENTITIES");

    const svg = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30"/></svg>');
    const png = await page.screenshot({ clip: { x: 0, y: 0, width: 80, height: 40 } });
    await app.press("Preview the report");
    for (const [mimeType, buffer, width] of [["image/svg+xml", svg, 540], ["image/png", png, 80]] as const) {
      await app.field("logo_file").setInputFiles({ name: "logo", mimeType, buffer });
      await expect(page.locator(".preview .head img")).toHaveJSProperty("naturalWidth", width);
    }
  });
});

test("the page's own policy names no other host, and nothing breaks it", async ({ app }) => {
  const violations: string[] = [];
  app.page.on("console", (message) => message.text().includes("Content Security Policy") && violations.push(message.text()));
  await expectWhole(app);
  await app.press("Preview the report");
  await app.page.locator(".preview .report").waitFor();
  expect(violations).toEqual([]);
  const policy = await app.page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
  expect(policy).toContain("default-src 'none'");
  const sources = policy!.split(";").flatMap((directive) => directive.trim().split(" ").slice(1));
  expect(sources.filter((source) => !/^('none'|'self'|'wasm-unsafe-eval'|'sha256-.*'|data:|blob:)$/.test(source))).toEqual([]);
});

test("without a worker, the page answers its long questions itself", ({ page }) =>
  hosted(page, withHeader("worker-src 'none'"), async (app) => {
    await app.open(double);
    await app.press("Propose sizes");
    await expect(page.locator(".proposals .card")).toHaveCount(4);
  }));

test("a host that strips the closing slash", ({ page }) => {
  const strip: Interceptor = (path, response) =>
    (path === "/app/" && response.writeHead(308, { location: "/app" }).end()) ||
    (path === "/app" && response.writeHead(200, { "content-type": "text/html" }).end(index()));
  return hosted(page, strip, async (app) => {
    await expectWhole(app);
    expect(new URL(page.url()).pathname).toBe("/app");
  });
});

test("a host without a directory index, also offline", ({ page, context }) =>
  hosted(page, (path, response) => path === "/app/" && response.writeHead(403).end(), async ({ site }) => {
    const app = await new Holzfuge(page, site + "index.html").open();
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state), { timeout: 30_000 }).toBe("activated");
    await page.reload();
    await app.expectVerdict("passed");
    await expect(page.locator(".notice")).toHaveCount(0);
    await context.setOffline(true);
    await page.reload();
    await app.expectVerdict("passed");
  }));

test("a page that cannot start says why", async ({ page }) => {
  await hosted(page, withHeader("script-src 'self'"), async ({ site }) => {
    await page.goto(site);
    await expect(page.getByRole("alert")).toContainText(/could not be loaded.*WebAssembly.*must allow/s);
  });
  await page.goto(pathToFileURL(resolve(DIST, "index.html")).href);
  await expect(page.getByText("open holzfuge.html in place of index.html")).toBeVisible();
});

test("the one file that the page offers runs alone from the disk, and keeps its projects", async ({ app, browser }, info) => {
  await app.open();
  const download = app.page.waitForEvent("download");
  await app.page.getByRole("link", { name: "Program as one file" }).click();
  copyFileSync(await (await download).path(), info.outputPath("holzfuge.html"));

  const page = await browser.newPage({ locale: "en-GB", offline: true });
  const alone = new Holzfuge(page, pathToFileURL(info.outputPath("holzfuge.html")).href);
  const others: string[] = [];
  page.on("request", (request) => /^(data|blob):/.test(request.url()) || request.url() === alone.site || others.push(request.url()));
  await expectWhole(alone);
  await alone.enter({ angle: 41 });
  await page.reload();
  await expect(alone.field("angle")).toHaveValue("41");
  await expect(page.getByRole("link", { name: "Program as one file" })).toHaveCount(0);
  expect(others).toEqual([]);
});

test("Ctrl+Z and Ctrl+S work on a Cyrillic layout, and follow the letters on a German one", async ({ app }) => {
  const press = (key: string, code: string) => app.field("angle").dispatchEvent("keydown", { key, code, ctrlKey: true });
  await app.open(double);
  await app.enter({ angle: 41 });
  await press("я", "KeyZ");
  await expect(app.field("angle")).toHaveValue("35");
  await press("y", "KeyZ");
  await expect(app.field("angle")).toHaveValue("41");
  const download = app.page.waitForEvent("download");
  await press("ы", "KeyS");
  expect((await download).suggestedFilename()).toMatch(/\.json$/);
});

test("a checkout with autocrlf keeps LF in the scripts", () => {
  const checkedOut = execFileSync("git", ["-c", "core.autocrlf=true", "cat-file", "--filters", "HEAD:scripts/build"]).toString();
  expect(checkedOut).toMatch(/^#!\/usr\/bin\/env bash\n/);
});
