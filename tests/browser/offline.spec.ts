// The service worker, against hosts that redirect, move, fail or vanish.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test as base, type Page } from "@playwright/test";
import { type Interceptor, serve } from "../../scripts/static-server.js";
import { Holzfuge, expect } from "./holzfuge.js";

const isHashed = (name: string) => /-[0-9a-f]+(_bg)?\./.test(name);

/** A host with a copy of the site of its own. */
class Host {
  readonly folder = mkdtempSync(join(tmpdir(), "holzfuge-"));
  habit?: Interceptor;
  url = "";
  stop = () => {};

  async start(): Promise<this> {
    const port = this.url ? Number(new URL(this.url).port) : 0;
    ({ url: this.url, close: this.stop } = await serve(this.folder, port, "/app/", (path, response) => this.habit?.(path, response)));
    return this;
  }

  /** Makes another release: every hashed file gets a new name, and the page a new title. */
  renew(): void {
    let page = readFileSync(join(this.folder, "index.html"), "utf8").replace("<title>Holzfuge", "<title>Next");
    for (const name of readdirSync(this.folder).filter(isHashed)) {
      renameSync(join(this.folder, name), join(this.folder, `next-${name}`));
      page = page.replaceAll(name, `next-${name}`);
    }
    writeFileSync(join(this.folder, "index.html"), page);
    execFileSync("node", ["scripts/stamp-release.js", this.folder]);
  }

  /** Puts the worker of release 0.1 in place of the present one. */
  useFirstWorker(): void {
    const release = JSON.stringify({ id: "first", files: readdirSync(this.folder).filter(isHashed) });
    const worker = readFileSync("tests/fixtures/release-0.1/service-worker.txt", "utf8");
    writeFileSync(join(this.folder, "sw.js"), worker.replace('"RELEASE_JSON"', JSON.stringify(release)));
  }
}

const test = base.extend<{ host: Host; app: Holzfuge }>({
  // eslint-disable-next-line no-empty-pattern
  host: async ({}, use) => {
    const host = new Host();
    // The tests change files, which would leave their Brotli twins behind.
    cpSync(process.env.DIST ?? "dist", host.folder, { recursive: true, filter: (file) => !file.endsWith(".br") });
    await use(await host.start());
    host.stop();
    rmSync(host.folder, { recursive: true });
  },
  app: ({ page, host }, use) => use(new Holzfuge(page, host.url)),
});

/** The title of the page in each cache. The page is put into a cache last. */
const keptTitles = (page: Page) =>
  page.evaluate(async () => {
    const title = async (cacheName: string) => (await (await caches.match("./", { cacheName }))?.text())?.match(/<title>(\w+)/)?.[1];
    return Promise.all((await caches.keys()).map(title));
  });

async function expectKept(page: Page, title: string): Promise<void> {
  await expect.poll(() => keptTitles(page), { timeout: 30_000 }).toEqual([title]);
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
}

async function firstVisit(app: Holzfuge): Promise<void> {
  await app.open();
  await app.enter({ angle: 41 });
  await expectKept(app.page, "Holzfuge");
}

async function expectWorking(app: Holzfuge): Promise<void> {
  await app.open();
  await expect(app.field("angle")).toHaveValue("41");
}

const redirect = (from: string, to: string): Interceptor => (path, response) => path === from && response.writeHead(302, { location: to }).end();

/**
 * Answers the service worker's first requests for the page's wasm with something else. They are known by their sender,
 * since the page and its workers ask for the same file, and the files are asked for in no fixed order.
 */
function spoilInstall(times: number): Interceptor {
  return (path, response) => {
    const isMeant = response.req.headers.referer?.endsWith("/sw.js") && /holzfuge-page-.*\.wasm$/.test(path);
    return isMeant && times-- > 0 && response.writeHead(200, { "cache-control": "no-store" }).end("Please log in");
  };
}

test("the page works offline, says so, and moves to a new release as a whole", async ({ app, host, page }) => {
  await firstVisit(app);
  host.stop();
  await expectWorking(app);
  await expect(page.locator(".notice")).toContainText("cannot be reached");
  expect((await app.print()).join()).toContain("Passes");

  host.renew();
  await host.start();
  await expectWorking(app);
  await expect(page).toHaveTitle("Next");
  await expect(page.locator(".notice")).toHaveCount(0);
  await expectKept(page, "Next");

  host.stop();
  await expectWorking(app);
  await expect(page).toHaveTitle("Next");
});

for (const holdsLocks of [true, false]) {
  test(`a tab ${holdsLocks ? "of this release" : "that tells no release"} keeps its workers through an update`, async ({ app, host, page, context }) => {
    if (!holdsLocks) await page.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, "locks"));
    await firstVisit(app);
    await page.evaluate(() => navigator.serviceWorker.addEventListener("controllerchange", () => Reflect.set(window, "isOutdated", true)));
    host.renew();
    const next = await new Holzfuge(await context.newPage(), host.url).open();
    await page.waitForFunction(() => "isOutdated" in window && navigator.serviceWorker.controller?.state === "activated");
    await next.open();
    expect(await keptTitles(page)).toEqual(["Holzfuge", "Next"]);

    await app.upload("load_file", readFileSync("tests/fixtures/exports/saf.xlsx"));
    await app.enter({ "import.member": "S1", "import.duration": "short" });
    await app.press("Apply");
    await expect(app.field("loads.0.strut")).toHaveValue("36.50");
    await app.press("Propose sizes");
    await expect(page.locator(".proposals .card").first()).toBeVisible();
    await expect.poll(() => page.workers().length).toBe(1);

    await page.close();
    await next.open();
    await expectKept(next.page, "Next");
  });
}

test("a workbook is read offline, though none was opened before", async ({ app, host }) => {
  await firstVisit(app);
  host.stop();
  await expectWorking(app);
  await app.upload("load_file", readFileSync("tests/fixtures/exports/saf.xlsx"));
  await app.enter({ "import.member": "S1", "import.duration": "short" });
  await app.press("Apply");
  await expect(app.field("loads.0.strut")).toHaveValue("36.50");
});

test("a host that redirects the folder to index.html locks no one out", async ({ app, host, page }) => {
  host.habit = redirect("/app/", "/app/index.html");
  await firstVisit(app);
  await expectWorking(app);
  await expect(page.locator(".notice")).toHaveCount(0);
  host.stop();
  await expectWorking(app);
});

test("a site that has moved to another origin says so, keeps the projects in reach, and leads there", async ({ app, host, page }) => {
  await firstVisit(app);
  const elsewhere = await serve(host.folder, 0, "/new/");
  host.habit = (path, response) => response.writeHead(301, { location: elsewhere.url + path.slice("/app/".length) }).end();
  await expectWorking(app);
  await expect(page.getByRole("alert")).toContainText("has moved");
  await page.getByRole("link", { name: "Go to the new address" }).click();
  await page.waitForURL((url) => url.href.startsWith(elsewhere.url));
  elsewhere.close();
});

test("a move within the origin is followed", async ({ app, host, page }) => {
  await firstVisit(app);
  cpSync(process.env.DIST ?? "dist", join(host.folder, "new"), { recursive: true });
  host.habit = redirect("/app/", "/app/new/index.html");
  await expectWorking(app);
  await expect(page).toHaveURL(host.url + "new/index.html");
});

for (const [status, words] of [[404, "no longer offered"], [410, "no longer offered"], [503, "cannot be reached"]] as const) {
  test(`a host that answers ${status} is not passed over in silence`, async ({ app, host, page }) => {
    await firstVisit(app);
    host.habit = (_, response) => response.writeHead(status).end();
    await expectWorking(app);
    await expect(page.locator(".notice")).toContainText(words);
  });
}

test("one bad answer during the install is not kept", async ({ app, host }) => {
  host.habit = spoilInstall(1);
  await firstVisit(app);
  host.stop();
  await expectWorking(app);
});

test("an install that fails is made up for at the next visit", async ({ app, host, page }) => {
  host.habit = spoilInstall(Infinity);
  await app.open();
  await page.evaluate(async () => {
    const { installing } = await navigator.serviceWorker.register("sw.js");
    while (installing && installing.state !== "redundant") await new Promise((resolve) => installing.addEventListener("statechange", resolve));
  });
  host.habit = undefined;
  await firstVisit(app);
  host.stop();
  await expectWorking(app);
});

const damages = {
  emptied: async () => void (await Promise.all((await caches.keys()).map((name) => caches.delete(name)))),
  spoilt: async () => {
    const cache = await caches.open((await caches.keys())[0]);
    for (const request of await cache.keys()) await cache.put(request, new Response("rubbish"));
  },
};

for (const [name, damage] of Object.entries(damages)) {
  test(`a cache that is ${name} is filled again`, async ({ app, host, page }) => {
    await firstVisit(app);
    await page.evaluate(damage);
    await expectWorking(app);
    await expectKept(page, "Holzfuge");
    host.stop();
    await expectWorking(app);
  });
}

for (const ending of [".wasm", ".js"]) {
  test.describe(() => {
    test.use({ serviceWorkers: "block" });

    test(`a page whose ${ending} file does not load says so, and offers the stored projects`, async ({ app, host, page }) => {
      await app.open();
      await app.enter({ angle: 41 });
      host.habit = (path, response) => path.endsWith(ending) && response.writeHead(404).end();
      await page.reload();
      await expect(page.getByRole("alert")).toContainText("could not be loaded");
      expect(JSON.parse(await app.download("Als Datei speichern / Save as a file: Example project")).positions[0].angle).toBe(41);
    });
  });
}

test("a user whom the worker of release 0.1 has locked out gets in with the next release", async ({ app, host, page }) => {
  host.useFirstWorker();
  host.habit = redirect("/app/", "/app/index.html");
  await firstVisit(app);
  await expect(page.goto(host.url)).rejects.toThrow("ERR_FAILED");
  host.renew();
  // Even a visit that fails makes the browser look for a new worker.
  await expect(() => page.goto(host.url)).toPass({ timeout: 60_000, intervals: [3000] });
  await expect(app.field("angle")).toHaveValue("41");
  await expectKept(page, "Next");
});

test("a bad file that the worker of release 0.1 has kept goes with the next release", async ({ app, host, page }) => {
  host.useFirstWorker();
  host.habit = spoilInstall(1);
  await firstVisit(app);
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("could not be loaded");
  host.renew();
  await expectWorking(app);
  await expectKept(page, "Next");
  host.stop();
  await expectWorking(app);
});
