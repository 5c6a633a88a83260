// Real keys and the real clipboard: no force changes, moves or vanishes unless the user is told.
import puppeteer from "puppeteer-core";
import { type Holzfuge, type Json, expect, linkTo, reference, test } from "./holzfuge.js";

const STRUT = "loads.0.strut";
const overloaded = reference("step-joints", "Heel step", { loads: [900, 10, 11].map((strut) => ({ duration: "permanent", strut })) });
const sheared = reference("dowel-joints", "Double shear", { loads: [{ name: "w", duration: "short", n: [5, 10, 5], v: [40, 80, 40] }] });

async function openStored(app: Holzfuge, project: Json): Promise<void> {
  await app.open();
  await app.upload("project_file", JSON.stringify(project));
  await expect.poll(() => app.storedProjects()).toHaveLength(1);
}

const stored = async (app: Holzfuge): Promise<Json> => (await app.storedProjects())[0].positions[0];

/** The page writes to the storage whenever its window gets the focus. */
async function storedNow(app: Holzfuge): Promise<Json> {
  await app.page.evaluate(() => dispatchEvent(new Event("focus")));
  return stored(app);
}

async function typeOver(app: Holzfuge, path: string, text: string): Promise<void> {
  await app.field(path).selectText();
  await app.page.keyboard.type(text);
}

test("a number reaches the storage only when it is finished, while the verdict follows each key", async ({ app }) => {
  await openStored(app, overloaded);
  await typeOver(app, STRUT, "1");
  await app.expectVerdict("passed");
  for (const key of ".200,5") {
    expect((await storedNow(app)).loads[0].strut).toBe(900);
    await app.page.keyboard.press(key);
  }
  await app.expectVerdict("failed");
  await app.page.reload();
  await expect(app.field(STRUT)).toHaveValue("1200.50");

  await typeOver(app, STRUT, "1,35*14\n");
  await expect(app.field(STRUT)).toHaveValue("18.90");
  await expect.poll(async () => (await stored(app)).loads[0].strut).toBe(18.9);
  await typeOver(app, STRUT, "7");
  await app.page.keyboard.press("Escape");
  await expect(app.field(STRUT)).toHaveValue("18.90");
});

test("an erased or broken-off number leaves the old one in the storage and the file", async ({ app }) => {
  await openStored(app, overloaded);
  await app.field(STRUT).press("End");
  for (let left = "900.00".length; left > 0; left--) await app.page.keyboard.press("Backspace");
  await app.expectVerdict("invalid");
  await app.page.reload();
  await expect(app.field(STRUT)).toHaveValue("900.00");

  await typeOver(app, STRUT, "12,");
  expect(JSON.parse(await app.download("Save")).positions[0].loads[0].strut).toBe(900);
  await expect(app.field(STRUT)).toHaveAccessibleDescription(/breaks off/);
  await app.expectVerdict("invalid");
});

test("a number typed into a link's project survives a reload", async ({ app }) => {
  await app.open(linkTo(overloaded));
  await typeOver(app, STRUT, "1200");
  await app.page.reload();
  await expect(app.field(STRUT)).toHaveValue("1200.00");
});

test("a single pasted cell that may mean thousands is refused", async ({ app }) => {
  await openStored(app, overloaded);
  for (const text of ["1,250", "1.250\r\n"]) {
    await app.field(STRUT).selectText();
    await app.paste(STRUT, text);
    await expect(app.field(STRUT)).toHaveAccessibleDescription(/ambiguous: 1250 or 1.25/);
    await app.expectVerdict("invalid");
    expect((await storedNow(app)).loads[0].strut).toBe(900);
  }
});

test("a pasted column lands in the column with the focus, and a blank in it is refused", async ({ app }) => {
  await openStored(app, overloaded);
  await app.paste("loads.0.k_mod", "0.6\n0.8\n0.9");
  await app.press("Apply");
  await expect(app.field("loads.2.k_mod")).toHaveValue("0.9");
  await app.paste("loads.1.duration", "short\nlong");
  await app.press("Apply");
  await expect(app.field("loads.2.duration")).toHaveValue("long");
  await expect(app.field(STRUT)).toHaveValue("900.00");
  await app.paste(STRUT, "20\n\n45");
  await expect(app.page.locator(".problems")).toContainText(/Row 2.*empty/);
  await expect(app.page.getByRole("button", { name: "Apply" })).toBeDisabled();
});

test("keys only browse a closed list, and no verdict stands beside it", async ({ app }) => {
  await openStored(app, sheared);
  const before = await stored(app);
  const keys = { entry: "ArrowDown", template: "End", "fastener.kind": "n", "layers.0.material": "ArrowDown", "loads.0.duration": "Home" };
  for (const [path, key] of Object.entries(keys)) {
    const chosen = await app.field(path).inputValue();
    await app.field(path).press(key);
    await expect(app.field(path)).not.toHaveValue(chosen);
    await expect(app.field(path)).toHaveAccessibleDescription(/Enter or Tab applies/);
    await app.expectVerdict("invalid");
    await app.page.keyboard.press(path === "template" ? "Tab" : "Escape");
    await expect(app.field(path)).toHaveValue(chosen);
    await app.expectVerdict("failed");
    expect(await storedNow(app)).toEqual(before);
  }
  await expect(app.page.getByRole("alert")).toContainText("was not applied");
});

test("Enter applies a browsed choice, which says what it did to the forces and is taken back", async ({ app }) => {
  await openStored(app, sheared);
  await app.field("entry").press("ArrowDown");
  await app.page.keyboard.press("Enter");
  await expect(app.field("loads.0.total")).toHaveValue("10.00");
  await expect(app.page.getByRole("alert")).toContainText(/changed the forces.*V2 = 80.kN/);
  await app.press("Take it back");
  await expect(app.field("loads.0.v.1")).toHaveValue("80.00");
  await app.expectVerdict("failed");
  await expect(app.page.getByRole("alert")).toHaveCount(0);
});

test("Tab keeps a browsed choice, Enter goes to the next field, and F2 opens the chart that Tab skips", async ({ app }) => {
  const { keyboard } = (await app.open()).page;
  await app.field("service_class").press("ArrowDown");
  await keyboard.press("Tab");
  await expect(app.field("angle")).toBeFocused();
  await expect.poll(async () => (await app.storedProjects())[0]?.positions[0].service_class).toBe(2);
  await keyboard.press("Tab");
  await expect(app.field("front_depth")).toBeFocused();
  await keyboard.type("4x\n");
  await expect(app.field("front_depth")).toBeFocused();
  await typeOver(app, "front_depth", "45\n");
  await expect(app.field("front_end_length")).toBeFocused();
  await keyboard.press("F2");
  await expect(app.page.getByRole("img", { name: /Utilisation over Front end length/ })).toBeVisible();
});

test("arrow keys add no position; Enter and a pick from the open list add one", async ({ app }) => {
  await app.open();
  for (let i = 0; i < 3; i++) await app.field("add_position").press("ArrowDown");
  await expect(app.page.locator("nav")).toContainText("Enter adds it");
  await expect(app.positions).toHaveCount(1);
  await app.page.keyboard.press("Enter");
  await expect(app.positions).toHaveText([/Rafter foot/, /Splice with a slotted-in plate/]);
  await app.field("add_position").click();
  await app.page.keyboard.press("ArrowDown");
  await app.page.keyboard.press("Enter");
  await expect(app.positions).toHaveText([/Rafter foot/, /Splice with a slotted-in plate/, /Rafter foot/]);
});

test("a stack of 1,000 layers is refused as a file, and opens from the storage without being drawn", async ({ app }) => {
  const layers = Array(1000).fill({ material: "C24", thickness: 40, angle: 0 });
  const text = JSON.stringify(reference("dowel-joints", "Double shear", { layers }));
  await app.open();
  await app.upload("project_file", text);
  await expect(app.verdict).toContainText(/“layers”.*32 layers/);
  expect(await app.storedProjects()).toEqual([]);
  await app.page.evaluate((text) => localStorage.setItem("holzfuge.project.old", text), text);
  await app.page.reload();
  await expect(app.page.locator(".faults")).toContainText("this one has 1000");
  await expect(app.page.locator('[name$=".thickness"]')).toHaveCount(32);
  await expect(app.page.locator(".loads th")).toHaveCount(0);
});

test("in Firefox too, keys only browse a list and only try a number out", async ({ site }) => {
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, extraPrefsFirefox: { "intl.accept_languages": "en" } });
  try {
    const page = await firefox.newPage();
    await page.goto(site + linkTo(sheared));
    const verdict = () => page.$eval("[data-verdict]", (it) => it.getAttribute("data-verdict")).catch(() => null);
    const shear = '[name="loads.0.v.1"]';
    await expect.poll(verdict).toBe("failed");
    await page.focus(shear);
    await page.keyboard.press("End");
    for (let left = "80.00".length; left > 0; left--) await page.keyboard.press("Backspace");
    await page.keyboard.press("Escape");
    await expect.poll(() => page.$eval(shear, (it) => (it as HTMLInputElement).value)).toBe("80.00");
    await page.focus('[name="entry"]');
    await page.keyboard.press("ArrowDown");
    await expect.poll(verdict).toBe("invalid");
    expect(await page.$(shear)).not.toBeNull();
    await page.keyboard.press("Enter");
    await expect.poll(() => page.$(shear)).toBeNull();
  } finally {
    await firefox.close();
  }
});
