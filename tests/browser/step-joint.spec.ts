import { Holzfuge, cases, expect, linkTo, projectIn, reference, test } from "./holzfuge.js";

const double = (changes = {}) => linkTo(reference("step-joints", "Double step", changes));

for (const file of ["step-joints", "dowel-joints", "diaphragm-and-fire", "layered-joints"]) {
  test(`every position of ${file} gives its expected values`, async ({ app }) => {
    await app.open(linkTo(cases(file)));
    for (const [i, expected] of cases(`${file}.expected`).entries()) {
      await app.positions.nth(i).click();
      await expect(app.field("name")).toHaveValue(expected.name);
      for (const [id, value] of Object.entries<number>(expected.model_computed)) await app.expectUtilisation(id, value);
      for (const [id, value] of Object.entries<number>(expected.published?.checks ?? {})) {
        await app.expectUtilisation(id, value, expected.published.tolerance);
      }
    }
  });
}

test("the published joint is typed in, survives a reload, and opens from its link in a clean profile", async ({ app, browser }) => {
  await app.openCombinations();
  await app.expectVerdict("passed");
  await app.enter({ shape: "double", service_class: 2, angle: "35,0", "sill.grade": "GL20h", "sill.width": 260, "sill.height": 400 });
  await app.enter({ "strut.width": 260, "strut.height": 320, front_end_length: "", "bolt.diameter": 20 });
  await app.field("heel_depth.max").click();
  await app.field("front_depth.max").click();
  await expect(app.field("front_depth")).toHaveValue("80");
  await app.press("Delete row 3");
  await app.enter({ "loads.0.strut": 310, "loads.1.strut": 900, "loads.1.enabled": false });
  await app.expectUtilisation("end_shear_front", 0.7055, 0.0001);
  await app.expectVerdict("failed");

  await app.page.reload();
  await app.expectUtilisation("end_shear_front", 0.7055, 0.0001);

  const url = await app.copyLink();
  expect(projectIn(url)).toMatchObject({ format: 1, positions: [{ shape: "double", angle: 35 }] });
  const other = await new Holzfuge(await browser.newPage(), url).open();
  await other.expectUtilisation("end_shear_front", 0.7055, 0.0001);
});

test("a bar opens its working in MathML", async ({ app }) => {
  await app.open(double());
  await app.bar("end_shear_front").click();
  const working = app.page.locator(".working");
  for (const text of ["(NA.163)", "N/mm²", "Required end length", "70.55"]) await expect(working).toContainText(text);
  await expect(working.locator("math msqrt").first()).toBeVisible();
  expect(await app.page.evaluate(() => [...document.fonts].map((font) => font.status))).toEqual(["loaded"]);
});

test("bad input is kept, explained, and withdraws the verdict", async ({ app }) => {
  await app.openCombinations();
  for (const [path, text, reason] of [
    ["angle", "", "A value is needed"],
    ["angle", "steep", "is not a number"],
    ["sill.height", "0", "between 20"],
    ["sill.width", "-160", "between 20"],
    ["strut.height", "1e9", "between 20"],
    ["front_depth", "170", "does not fit the strut"],
    ["loads.1.strut", "-52", "in tension"],
  ]) {
    const before = await app.field(path).inputValue();
    await app.enter({ [path]: text });
    await app.field(path).blur();
    await app.expectVerdict("invalid");
    await expect(app.field(path)).toHaveValue(text);
    await expect(app.field(path)).toHaveAccessibleDescription(new RegExp(reason));
    expect((await app.print()).join()).not.toContain("Passes");
    await app.enter({ [path]: before });
    await app.expectVerdict("passed");
  }
  for (let row = 0; row < 3; row++) await app.press("Delete row 1");
  await app.expectVerdict("invalid");
  await expect(app.page.locator(".faults")).toContainText("No load combination");
  await app.press("Add combination");
  await app.expectVerdict("passed");
});

test("typing in the middle of a number leaves the caret alone", async ({ app }) => {
  await app.open();
  await app.field("angle").fill("4,0");
  await app.page.keyboard.press("Home");
  await app.page.keyboard.press("ArrowRight");
  await app.page.keyboard.type("2");
  await app.page.keyboard.press("ArrowRight");
  await app.page.keyboard.type("55");
  await expect(app.field("angle")).toHaveValue("42,550");
});

test("a broken link or file shows its cause and no verdict, and loses nothing", async ({ app }) => {
  await app.open();
  await app.enter({ angle: 41 });
  await app.open(double().slice(0, 90));
  await expect(app.verdict).toContainText("cut short");
  await app.expectVerdict("invalid");
  await app.press("Back to the project");
  await app.upload("project_file", '{"format":1,"positions":[],"colour":1}');
  await expect(app.verdict).toContainText("“colour” is unknown");
  await app.press("Back to the project");
  await expect(app.field("angle")).toHaveValue("41");
});

test("a link never overwrites a stored project, and edits to it survive a reload", async ({ app }) => {
  await app.open();
  await app.enter({ angle: 41 });
  await app.open(double());
  await expect(app.field("angle")).toHaveValue("35");
  await app.page.reload();
  await app.enter({ angle: 36 });
  await app.page.reload();
  await expect(app.field("angle")).toHaveValue("36");
  expect((await app.storedProjects()).map((project) => project.positions[0].angle)).toEqual([41, 36]);
});

test("a project is saved to a file and opened from it", async ({ app }) => {
  await app.open(double());
  const file = await app.download("Save");
  await app.enter({ angle: 50 });
  await app.upload("project_file", "\ufeff" + file);
  await app.expectUtilisation("end_shear_front", 0.7055, 0.0001);
});

test("the browser's print gives the calculation on at most five A4 pages", async ({ app }) => {
  await app.open(double());
  const pages = await app.print();
  expect(pages.length).toBeLessThanOrEqual(5);
  for (const [i, page] of pages.entries()) {
    for (const text of ["Reference cases", "Double step", "Holzfuge 0.", "Author", "Date", `Page ${i + 1} of ${pages.length}`]) expect(page).toContain(text);
  }
  for (const text of ["Fails", "GL20h", "Scale 1:", "310.00", "Volllast", "70.55 %", "(NA.163)", "bearing under the sill", "NA:2013-08"]) {
    expect(pages.join()).toContain(text);
  }
  await app.enter({ angle: 37.25 });
  expect((await app.print()).join()).toContain("37.25°");
});

test.describe("in a German browser on a dense screen", () => {
  test.use({ locale: "de-AT", deviceScaleFactor: 2 });

  test("the page is German until it is switched", async ({ app }) => {
    await app.open(double());
    await expect(app.verdict).toContainText("Nachweis nicht erfüllt · η = 1,95");
    expect((await app.print()).join()).toContain("70,55 %");
    await app.press("English (EN)");
    await app.page.reload();
    await expect(app.verdict).toContainText("Fails · η = 1.95");
    await expect(app.page.locator("html")).toHaveAttribute("lang", "en");
  });

  test("the drawing is sharp, and lights up the focused dimension", async ({ app }) => {
    await app.open();
    const canvas = app.page.locator(".drawings canvas");
    const picture = () => canvas.evaluate((it: HTMLCanvasElement) => it.toDataURL());
    await expect.poll(() => canvas.evaluate((it: HTMLCanvasElement) => it.width / it.clientWidth)).toBe(2);
    const plain = await picture();
    await app.field("front_depth").focus();
    await expect.poll(picture).not.toBe(plain);
    await app.field("front_depth").blur();
    await expect.poll(picture).toBe(plain);
  });
});
