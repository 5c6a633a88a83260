import { readFileSync } from "node:fs";
import { Holzfuge, expect, linkTo, projectIn, test } from "./holzfuge.js";

const angles = async (app: Holzfuge) => (await app.storedProjects()).map((project) => project.positions[0].angle);

test("positions and projects are added, copied, moved and deleted, and all of it is undone", async ({ app }) => {
  await app.open();
  await app.enter({ add_position: "fire_joint", name: "Fire" });
  await app.press("Duplicate");
  await app.press("Move position up");
  await expect(app.positions).toHaveText([/Rafter foot/, /Fire \(copy\)/, /Fire/]);
  await app.press("Delete");
  await app.page.keyboard.press("ControlOrMeta+z");
  await expect(app.positions).toHaveCount(3);
  expect(projectIn(await app.copyLink()).positions).toHaveLength(1);

  await app.press("Project: Example project");
  await expect(app.page.locator(".verdicts button")).toHaveText([/Passes/, /Passes/, /Passes/]);
  await app.press("Copy link");
  await expect.poll(async () => projectIn(await app.field("link").inputValue()).positions.length).toBe(3);
  await app.press("New project");
  await app.enter({ "project.name": "Hall", "project.author": "Office" });
  await app.press("Example project · positions: 3");
  await app.deleteProject();
  await expect.poll(() => app.storedProjects()).toMatchObject([{ name: "Hall", author: "Office" }]);
  await app.press("Undo");
  await expect(app.positions).toHaveCount(3);
  await expect.poll(() => app.storedProjects()).toHaveLength(2);
  await app.press("Redo");
  await expect(app.positions).toHaveCount(1);
});

test("a half-typed field does not cost the last good value", async ({ app }) => {
  await app.open();
  await app.enter({ angle: 42 });
  await app.enter({ angle: "4x" });
  await app.page.reload();
  await expect(app.field("angle")).toHaveValue("42");
});

test("two tabs follow each other, and a conflict keeps both versions", async ({ app, context }) => {
  await app.open();
  await app.enter({ angle: 41 });
  await expect.poll(() => angles(app)).toEqual([41]);
  const other = await new Holzfuge(await context.newPage(), app.site).open();
  await other.enter({ "sill.width": 180 });
  await expect(app.field("sill.width")).toHaveValue("180");

  // Another tab writes in the moment between a keystroke and its being stored.
  await app.field("angle").evaluate((input: HTMLInputElement) => {
    input.value = "43";
    input.dispatchEvent(new Event("input", { bubbles: true }));
    const key = Object.keys(localStorage).find((key) => key.startsWith("holzfuge.project."))!;
    localStorage[key] = localStorage[key].replace('"angle":41', '"angle":44');
  });
  await expect(app.page.getByRole("alert")).toContainText("Both versions are kept");
  expect(await angles(app)).toEqual([44, 43]);
  await expect(other.field("angle")).toHaveValue("44");
  await expect(app.field("angle")).toHaveValue("43");
});

for (const [text, reason] of [['{"format":1,"posi', "breaks off"], ['{"format":2,"positions":[]}', "newer"]]) {
  test(`stored data that ${reason === "newer" ? "is newer" : reason} is kept and offered for download`, async ({ app }) => {
    await app.open();
    await app.page.evaluate((text) => localStorage.setItem("holzfuge.project.old", text), text);
    await app.page.reload();
    await expect(app.page.getByRole("alert")).toContainText(reason);
    await app.enter({ angle: 41 });
    await app.page.reload();
    await expect(app.field("angle")).toHaveValue("41");
    expect(await app.download("Download")).toBe(text);
    expect(await app.page.evaluate(() => localStorage.getItem("holzfuge.project.old"))).toBe(text);
  });
}

test("a full storage is reported, work goes on, and it is stored once there is room", async ({ app }) => {
  await app.open();
  await app.fillStorage();
  await app.enter({ angle: 41 });
  await expect(app.page.getByRole("alert")).toContainText("storage is full");
  await app.expectVerdict("passed");
  expect(JSON.parse(await app.download("Save as a file")).positions[0].angle).toBe(41);
  await app.page.evaluate(() => localStorage.clear());
  await app.enter({ angle: 42 });
  await expect(app.page.getByRole("alert")).toHaveCount(0);
  expect(await angles(app)).toEqual([42]);
});

test("a blocked storage is reported, and work goes on", async ({ app }) => {
  await app.page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  await app.openCombinations();
  await expect(app.page.getByRole("alert")).toContainText("storage is blocked");
  await app.enter({ "loads.0.strut": 500 });
  await app.expectVerdict("failed");
});

test("a link that inflates past the limit is refused by name", async ({ app }) => {
  await app.open(linkTo({ format: 1, name: "x".repeat(21_000_000), positions: [] }));
  await expect(app.verdict).toContainText("20 MB");
});

const saved = (name: string) => readFileSync(`tests/fixtures/format-1/${name}`, "utf8");

test("a storage of format 1 opens where it was left, with all its projects", async ({ app }) => {
  await app.open();
  await app.page.evaluate((entries) => Object.assign(localStorage, entries) && undefined, JSON.parse(saved("storage.json")));
  await app.page.reload();
  await expect(app.field("name")).toHaveValue("Floor");
  expect(JSON.parse(await app.download("Speichern"))).toMatchObject(JSON.parse(saved("project.json")));
  await app.press("Projekt: Halle „Nord“");
  await expect(app.page.locator(".projects button")).toHaveText([/Example project/, /Halle/]);
});

test("a link of format 1 opens whole", async ({ app }) => {
  await app.open(saved("link.txt").trim());
  expect(JSON.parse(await app.download("Save"))).toMatchObject(JSON.parse(saved("project.json")));
});
