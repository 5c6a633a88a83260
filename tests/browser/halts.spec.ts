// What has halted the page, or has taken its tab down, is not opened again unasked.
import type { Page } from "@playwright/test";
import { Holzfuge, expect, linkTo, reference, test } from "./holzfuge.js";

const project = { ...reference("step-joints", "Heel step"), name: "<b>Hall" };
const notice = (app: Holzfuge) => app.page.locator(".notice[role=alert]");
const halt = (page: Page) => page.evaluate(() => reportError(new WebAssembly.RuntimeError("unreachable")));

async function withProject(page: Page, site: string): Promise<Holzfuge> {
  const app = await new Holzfuge(page, site).open();
  await app.upload("project_file", JSON.stringify(project));
  await expect(app.field("name")).toHaveValue("Heel step");
  await app.enter({ angle: 41 });
  await expect.poll(async () => (await app.storedProjects())[0]?.positions[0].angle).toBe(41);
  return app;
}

async function halted(page: Page, site: string): Promise<Holzfuge> {
  const app = await withProject(page, site);
  await halt(page);
  await page.reload();
  return app;
}

async function expectWithheld(app: Holzfuge): Promise<void> {
  await expect(notice(app)).toContainText("“<b>Hall” was not opened, because the page halted");
  await expect(app.page.locator(".notice")).toHaveCount(1);
  await expect(app.field("name")).not.toHaveValue("Heel step");
}

/** Opens a tab in which the program never gets to show its project. */
async function stuckTab(app: Holzfuge, fragment = ""): Promise<Page> {
  const page = await app.page.context().newPage();
  await page.addInitScript(() => {
    const create = document.createElement.bind(document);
    document.createElement = (name: string) => {
      // eslint-disable-next-line no-debugger
      debugger;
      return create(name);
    };
  });
  const session = await page.context().newCDPSession(page);
  await session.send("Debugger.enable");
  const paused = new Promise((resolve) => session.once("Debugger.paused", resolve));
  await page.goto(app.site + fragment, { waitUntil: "commit" });
  await paused;
  return page;
}

async function kill(page: Page): Promise<void> {
  const crashed = page.waitForEvent("crash");
  void (await page.context().newCDPSession(page)).send("Page.crash").catch(() => {});
  await crashed;
  await page.close();
}

test("after a halt the project stays closed and unchanged, until it is opened all the same", async ({ page, site }) => {
  const app = await halted(page, site);
  await expectWithheld(app);
  const stored = await app.storedProjects();
  await page.reload();
  await expectWithheld(app);
  await expectWithheld(await new Holzfuge(await page.context().newPage(), site).open());
  expect(JSON.parse(await app.download("Save as a file"))).toEqual(stored[0]);

  await app.press("Open it all the same");
  await expect(app.field("angle")).toHaveValue("41");
  await page.reload();
  await expect(app.field("angle")).toHaveValue("41");
  await expect(notice(app)).toHaveCount(0);
  expect(await app.storedProjects()).toEqual(stored);
});

test("a halted project is deleted without being opened, and can be restored", async ({ page, site }) => {
  const app = await halted(page, site);
  const stored = await app.storedProjects();
  await app.fillStorage();
  await app.press("Delete it");
  await expect(notice(app)).toHaveCount(0);
  expect(await app.storedProjects()).toEqual([]);
  await page.evaluate(() => Object.keys(localStorage).forEach((key) => key.startsWith("filler") && localStorage.removeItem(key)));
  await app.press("Project: Example project");
  await page.getByText("Deleted projects").click();
  await page.getByRole("button", { name: /^Restore/ }).click();
  await expect.poll(() => app.storedProjects()).toEqual(stored);
});

test("a halt is remembered when the storage is full", async ({ page, site }) => {
  const app = await withProject(page, site);
  await app.fillStorage();
  await halt(page);
  await page.reload();
  await expectWithheld(app);
});

test("a tab that is still opening a project is no warning to others, but one that dies over it is", async ({ page, site }) => {
  const app = await withProject(page, site);
  const stuck = await stuckTab(app);
  await page.reload();
  await expect(app.field("angle")).toHaveValue("41");
  await expect(notice(app)).toHaveCount(0);
  await kill(stuck);
  await page.reload();
  await expectWithheld(app);
});

test("a tab that dies long after opening its project casts no doubt on it", async ({ page, site }) => {
  const other = await withProject(await page.context().newPage(), site);
  await expect.poll(() => other.page.evaluate(() => Object.keys(localStorage).join())).not.toContain("holzfuge.busy.");
  await kill(other.page);
  const app = await new Holzfuge(page, site).open();
  await expect(app.field("angle")).toHaveValue("41");
  await expect(notice(app)).toHaveCount(0);
});

test("a link that a tab has died over is not opened unasked, and the stored project is not blamed", async ({ page, site }) => {
  const app = await withProject(page, site);
  const link = linkTo({ ...reference("step-joints", "Double step"), name: "Link" });
  await kill(await stuckTab(app, link));
  await page.goto("about:blank");
  await app.open(link);
  await app.expectVerdict("invalid");
  await expect(page.locator("main")).toContainText("halted with this link");
  await expect(page.locator(".notice")).toHaveCount(1);
  expect(JSON.parse(await app.download("Save as a file")).name).toBe("Link");
  await app.press("Open it all the same");
  await expect(app.field("name")).toHaveValue("Double step");

  await halt(page);
  await page.reload();
  await app.press("Delete it");
  await expect(app.field("angle")).toHaveValue("41");
  await expect(page).toHaveURL(site);
});
