// Work that other tabs, the browser or a fault of the program could take away.
import type { Page } from "@playwright/test";
import { Holzfuge, cases, expect, linkTo, projectIn, reference, test } from "./holzfuge.js";

const names = async (app: Holzfuge) => (await app.storedProjects()).map((project) => project.name);
const alert = (app: Holzfuge) => app.page.getByRole("alert");

/** Stores the step joints as "Hall", and returns a second tab that has it open as well. */
async function secondTab(app: Holzfuge): Promise<Holzfuge> {
  await app.open();
  await app.upload("project_file", JSON.stringify({ ...cases("step-joints"), name: "Hall" }));
  await expect.poll(() => names(app)).toEqual(["Hall"]);
  const other = await new Holzfuge(await app.page.context().newPage(), app.site).open();
  await expect(other.page.locator("nav")).toContainText("Hall");
  return other;
}

/** Writes reach other tabs in order, so once the listener sees this one, it has seen all before it. */
async function flush(speaker: Page, listener: Page, mark: string): Promise<void> {
  await speaker.evaluate((mark) => localStorage.setItem("mark", mark), mark);
  await listener.waitForFunction((mark) => localStorage.getItem("mark") === mark, mark);
}

test("two tabs on different positions come to rest, and each keeps its own", async ({ app }) => {
  const other = await secondTab(app);
  const place = (tab: Holzfuge) => tab.page.evaluate(() => sessionStorage.getItem("holzfuge.place"));
  for (const [index, tab] of [app, other].entries()) {
    await tab.positions.nth(index + 1).click();
    await expect.poll(() => place(tab)).toMatch(new RegExp(` ${index + 1}$`));
  }
  await flush(other.page, app.page, "start");
  const heard = await app.page.evaluateHandle(() => {
    const keys: (string | null)[] = [];
    addEventListener("storage", (event) => event.key === "mark" || keys.push(event.key));
    return keys;
  });
  for (let round = 0; round < 5; round++) {
    await flush(app.page, other.page, `there ${round}`);
    await flush(other.page, app.page, `back ${round}`);
  }
  expect(await heard.jsonValue()).toEqual([]);
  await app.page.reload();
  await expect(app.field("name")).toHaveValue(cases("step-joints").positions[1].name);
});

test("an edit that another tab overwrites without having seen it is kept as a copy", async ({ app }) => {
  const other = await secondTab(app);
  const sills = async () => (await app.storedProjects()).map((project) => project.positions[0].sill);
  // The dialog holds the other tab in mid-task, so its copy of the storage lags behind when it writes.
  const dialog = other.page.waitForEvent("dialog");
  const overwritten = other.field("sill.height").evaluate((input: HTMLInputElement) => {
    confirm();
    input.value = "333";
    input.dispatchEvent(new Event("input", { bubbles: true }));
    dispatchEvent(new Event("blur"));
  });
  const pause = await dialog;
  await app.enter({ "sill.width": 222 });
  await expect.poll(sills).toMatchObject([{ width: 222 }]);
  await pause.accept();
  await overwritten;
  await expect.poll(sills).toMatchObject([{ height: 333 }, { width: 222 }]);
  await expect(alert(app)).toContainText("Both versions are kept");
  await expect(app.field("sill.width")).toHaveValue("222");
});

test("a cleared storage costs the open tab nothing", async ({ app }) => {
  const other = await secondTab(app);
  await app.enter({ "loads.0.strut": 900 });
  await expect(other.field("loads.0.strut")).toHaveValue("900.00");
  await other.page.goto(app.site + "LICENSE.txt");
  await other.page.evaluate(() => localStorage.clear());
  await expect(alert(app)).toContainText("storage was cleared");
  await app.expectVerdict("failed");
  await app.page.reload();
  await expect(app.field("loads.0.strut")).toHaveValue("900.00");
});

test("a project that another tab deletes stays open, and is missed after a reload", async ({ app }) => {
  const other = await secondTab(app);
  await other.press("Project: Hall");
  await other.deleteProject();
  await expect(alert(app)).toContainText("“Hall” was deleted in another tab");
  await expect(app.positions).toHaveCount(cases("step-joints").positions.length);
  await app.press("Keep the project");
  await expect(alert(app)).toHaveCount(0);

  await other.page.getByRole("button", { name: /^Hall/ }).click();
  await other.deleteProject();
  await expect(alert(app)).toContainText("deleted in another tab");
  await app.page.reload();
  await expect(alert(app)).toContainText("“Hall”, which was open last, has been deleted");
  await app.press("Bring it back");
  await expect.poll(() => names(app)).toEqual(["Hall"]);
});

test("a position that another tab deletes is not replaced by a different one", async ({ app }) => {
  const other = await secondTab(app);
  const { name } = cases("step-joints").positions[1];
  await app.positions.nth(1).click();
  await other.press("Delete");
  await expect(app.positions.first()).toContainText(name);
  await expect(app.field("name")).toHaveValue(name);
  await other.press("Delete");
  await expect(alert(app)).toContainText(`“${name}” was deleted`);
  await expect(app.verdict).toHaveCount(0);
  await app.press("Bring it back");
  await expect(app.field("name")).toHaveValue(name);
});

test("deleting a project asks first, and can be taken back after a reload", async ({ app }) => {
  await app.open();
  await app.enter({ angle: 41 });
  await app.press("Project: Example project");
  await app.press("Delete project");
  await expect(app.page.getByRole("alertdialog")).toContainText("Delete “Example project”");
  await expect(app.page.getByRole("button", { name: "Cancel" })).toBeFocused();
  await app.page.keyboard.press("Escape");
  await expect(app.page.getByRole("alertdialog")).toHaveCount(0);
  await expect.poll(() => names(app)).toHaveLength(1);

  await app.deleteProject();
  await app.page.reload();
  expect(await names(app)).toEqual([]);
  await expect(alert(app)).toHaveCount(0);
  await app.press("Project: Example project");
  await app.press("Restore");
  await expect.poll(() => app.storedProjects()).toMatchObject([{ positions: [{ angle: 41 }] }]);

  await app.deleteProject();
  await app.press("Remove for good");
  await app.press("Yes, remove");
  await expect.poll(() => app.page.evaluate(() => Object.keys(localStorage))).toEqual([]);
});

test("with a full storage, the banner saves the projects that are not stored", async ({ app }) => {
  await (await secondTab(app)).page.close();
  await app.fillStorage();
  const add = async (name: string) => {
    await app.upload("project_file", JSON.stringify({ ...cases("step-joints"), name }));
    await app.press(`Project: ${name}`);
    await app.page.getByRole("button", { name: /^Hall/ }).click();
    await expect(alert(app)).toContainText(`“${name}” are not stored`);
  };
  await add("Barn");
  expect(JSON.parse(await app.download("Save as a file")).name).toBe("Barn");
  await add("Shed");
  for (const name of ["Barn", "Shed"]) expect(JSON.parse(await app.download(`Save “${name}” as a file`)).name).toBe(name);
});

for (const granted of [true, false]) {
  test(`persistent storage is asked for with the first edit, and its ${granted ? "grant" : "refusal"} is told`, async ({ app }) => {
    await app.page.addInitScript((granted) => {
      navigator.storage.persist = async () => ((document.title += " asked"), granted);
    }, granted);
    await app.open();
    await expect(app.page.locator("main")).toContainText("has not granted persistent storage: Safari");
    await expect(app.page).toHaveTitle("Holzfuge");
    await app.enter({ angle: 41, "sill.width": 180 });
    await expect(app.page).toHaveTitle("Holzfuge asked");
    await expect(app.page.locator("main")).toContainText(granted ? "It has granted persistent storage" : "has not granted");
  });
}

test("the page says when a project was last saved to a file", async ({ app }) => {
  await app.page.clock.setFixedTime(new Date(2031, 2, 4, 9, 5));
  await app.open();
  await app.enter({ angle: 41 });
  await expect(app.page.locator("main")).toContainText("Not yet saved to a file.");
  await app.download("Save");
  await app.page.reload();
  await expect(app.page.locator("main")).toContainText("Last saved to a file: 2031-03-04, 09:05.");
  await app.enter({ angle: 42 });
  await app.press("Project: Example project");
  await expect(app.page.locator(".projects")).toContainText("2031-03-04, 09:05; changed since.");
});

test("the banner of a copied link goes as soon as the page shows anything else", async ({ app }) => {
  await app.open(linkTo(cases("step-joints")));
  for (const change of [() => app.enter({ angle: 41 }), () => app.press("Undo"), () => app.positions.nth(1).click(), () => app.enter({ angle: "x" })]) {
    const [{ angle }] = projectIn(await app.copyLink()).positions;
    await expect(app.field("angle")).toHaveValue(String(angle));
    await change();
    await expect(app.field("link")).toHaveCount(0);
  }
});

test("Back leaves a link, and Forward lists its project no second time", async ({ app }) => {
  await app.open();
  await app.enter({ angle: 41 });
  await app.open(linkTo({ ...reference("step-joints", "Heel step"), name: "Link" }));
  for (let round = 0; round < 2; round++) {
    await expect(app.field("name")).toHaveValue("Heel step");
    await app.page.goBack();
    await expect(app.field("angle")).toHaveValue("41");
    await app.page.goForward();
  }
  await app.press("Project: Link");
  await expect(app.page.locator(".projects button")).toHaveText([/Example project/, /Link/]);
});

const halt = (page: Page) => page.evaluate(() => reportError(new WebAssembly.RuntimeError("unreachable")));
const RESCUE = "Als Datei speichern / Save as a file: ";

test("a halted page offers the open project with its last edit, and the other stored ones", async ({ page, site }) => {
  const app = new Holzfuge(page, site);
  await (await secondTab(app)).page.close();
  await app.open(linkTo({ ...reference("step-joints", "Heel step"), name: "<b>Link" }));
  await app.enter({ angle: 41 });
  await halt(page);
  await expect(page.getByRole("button")).toHaveText([RESCUE + "<b>Link", RESCUE + "Hall"]);
  expect(JSON.parse(await app.download(RESCUE + "<b>Link")).positions[0].angle).toBe(41);
});

test("a halted page offers a project that is too large for the storage, without the program's help", async ({ page, site }) => {
  await page.addInitScript(() => addEventListener("holzfuge-halt", (event) => event.stopImmediatePropagation()));
  const app = await new Holzfuge(page, site).open();
  const loads = Array.from({ length: 30_000 }, (_, i) => ({ name: String(i).padEnd(190, "x"), duration: "short", strut: 10 }));
  await app.upload("project_file", JSON.stringify({ ...reference("step-joints", "Heel step", { loads }), name: "Large" }));
  await expect(alert(app)).toContainText("storage is full", { timeout: 60_000 });
  await halt(page);
  expect(JSON.parse(await app.download(RESCUE + "Large")).positions[0].loads).toHaveLength(30_000);
});
