// The report as Chromium puts it on paper: its length, its scale, its head, and the link back.
import { execFileSync } from "node:child_process";
import { type Holzfuge, type Json, expect, linkTo, pagesOf, projectIn, reference, test } from "./holzfuge.js";

const pdfOf = (app: Holzfuge) => app.page.pdf({ preferCSSPageSize: true });
const poppler = (tool: string, args: string[], pdf: Buffer) => execFileSync(tool, args, { input: pdf, maxBuffer: 1 << 28 }).toString();
const picture = (colour: string) => `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><script>alert(1)</script><rect width="90" height="30" fill="${colour}"/></svg>`;

function uploadLogo(app: Holzfuge, content: string): Promise<void> {
  return app.field("logo_file").setInputFiles({ name: "logo.svg", mimeType: "image/svg+xml", buffer: Buffer.from(content) });
}

// Each task, and the field that lists what it can start from.
const STARTS = { rafter_foot: "shape", step_joint: "shape", connection: "template", dowel_joint: "template", diaphragm: "", fire_joint: "detail" };

for (const [kind, path] of Object.entries(STARTS)) {
  for (const [extent, most] of Object.entries({ short: 2, detailed: 8 })) {
    test(`every ${kind} to start from prints on at most ${most} pages when ${extent}`, async ({ app }) => {
      test.slow();
      await app.open();
      await app.enter({ add_position: kind });
      const options = path ? app.field(path).locator('option:not([value=""])') : undefined;
      const keys = (await options?.evaluateAll((all) => all.map((it) => it.getAttribute("value")!))) ?? [""];
      expect(keys.length).toBeGreaterThan(path ? 3 : 0);
      for (const [language, notes] of Object.entries({ de: "Umfang, Annahmen", en: "Scope, assumptions" })) {
        await app.setPrintOptions({ extent, language });
        for (const key of keys) {
          if (path) await app.enter({ [path]: key });
          const pages = await app.print();
          expect.soft(pages.length, `${key}, ${language}`).toBeLessThanOrEqual(most);
          expect(pages.join(), key).toMatch(/(Maßstab|Scale) 1:/);
          expect(pages.at(-1), "the link is not alone on its page").toContain(notes);
        }
      }
    });
  }
}

test("a new project starts with the short report, and an old file stays detailed", async ({ app }) => {
  await app.open();
  const pages = await app.print();
  expect(pages.join()).toContain("Short report");
  expect(pages.length).toBeLessThanOrEqual(2);
  await app.open(linkTo(reference("step-joints", "Heel step")));
  await expect(app.field("shape")).toHaveValue("heel");
  expect((await app.print()).join()).not.toContain("Short report");
});

test("an office's fields and logo head each page, and the numbering goes on", async ({ app }) => {
  const name = "Sports hall with stands and side rooms at the northern school centre, second stage, ".repeat(3) + "the end";
  await app.open();
  await app.enter({ number: "D 3.1", name: "Eaves", text: "Loads from D 1, page 12." });
  await expect(app.positions.first()).toContainText("D 3.1");
  await app.press("Preview the report");
  await app.enter({ "project.name": name, "project.office": "Timber office", "project.number": "24-117", "project.date": "May 2031" });
  await uploadLogo(app, "no picture");
  await expect(app.page.getByRole("alert")).toContainText("“logo.svg” is no picture");
  await uploadLogo(app, picture("brown"));
  await expect(app.page.locator(".preview .head img")).toHaveAttribute("src", /^data:image\/png;base64,/);
  await app.page.getByText("Printout", { exact: true }).click();
  await app.enter({ "report.first_page": 47 });
  await app.press("Whole project");

  const pdf = await pdfOf(app);
  const pages = pagesOf(pdf);
  for (const [i, page] of pages.entries()) {
    for (const text of ["Timber office", "24-117", "May 2031", "the end", "D 3.1 Eaves"]) expect(page).toContain(text);
    expect(page.trim()).toMatch(new RegExp(`Page ${47 + i}$`));
  }
  expect(pages[0]).toContain("Loads from D 1, page 12.");
  expect(poppler("pdfimages", ["-list", "-"], pdf).match(/ image +540 +180 /g)).toHaveLength(pages.length);

  await expect.poll(async () => (await app.storedProjects())[0]?.logo).toMatch(/^data:image\/png/);
  expect(projectIn(await app.copyLink())).not.toHaveProperty("logo");
  await app.press("Remove the logo");
  await expect(app.page.locator(".preview .head img")).toHaveCount(0);
  await app.page.keyboard.press("ControlOrMeta+z");
  await expect(app.page.locator(".preview .head img")).toHaveCount(1);
});

test("a new project has the office's head, and a colleague's link does not change it", async ({ app }) => {
  await app.open();
  await app.press("Project: Example project");
  await app.enter({ "project.office": "Timber office", "project.author": "AB", "project.number": "24-117" });
  await app.field("project.number").blur();
  await app.open(linkTo({ ...reference("step-joints", "Heel step"), office: "Another office" }));
  await app.press("Project: Reference cases");
  await app.press("New project");
  await app.press("Project: New project");
  for (const [path, value] of Object.entries({ office: "Timber office", author: "AB", number: "" })) await expect(app.field(`project.${path}`)).toHaveValue(value);
});

test("the link in the PDF can be clicked, also when the page was opened by such a link", async ({ app }) => {
  await app.open(linkTo(reference("step-joints", "Double step")));
  for (let round = 0; round < 2; round++) {
    const link = /http\S+#v1=\S+/.exec(poppler("pdfinfo", ["-url", "-"], await pdfOf(app)))?.[0];
    expect(link).toContain(app.site);
    await app.page.goto(link!);
    await app.expectUtilisation("end_shear_front", 0.7055, 0.0001);
  }
});

test("long names and many layers do not shrink the page, and a drawing has the width that was set", async ({ app }) => {
  /** The height in points of a word of the head, on the last page. */
  const typeSize = async () => {
    const words = poppler("pdftotext", ["-bbox", "-", "-"], await pdfOf(app));
    const [, top, bottom] = [...words.matchAll(/yMin="([\d.]+)" xMax="[\d.]+" yMax="([\d.]+)">Program</g)].at(-1)!;
    return Number(bottom) - Number(top);
  };
  await app.open(linkTo(reference("step-joints", "Heel step")));
  const plain = await typeSize();
  // 6 pt, and the font's lines are 1.117 em high.
  expect(plain).toBeCloseTo(6 * 1.117, 1);

  const long = "1.35*Dead_load+1.5*Drifted_snow".repeat(12);
  for (const count of [7, 16]) {
    const each = (item: (i: number) => Json) => Array.from({ length: count }, (_, i) => item(i));
    const layers = each((i) => ({ material: "C24", thickness: 40 + i, angle: 37 * (i % 9) }));
    const loads = [{ name: long, duration: "short_instantaneous", accidental: true, n: each(() => -1234.567), v: each(() => 1234.567) }];
    const position = { name: long, number: long, text: long, method: "ec5", layers, entry: "balance", balance_layer: count, loads };
    await app.open(linkTo({ ...reference("dowel-joints", "Five planes", position), name: long }));
    await expect(app.field(`layers.${count - 1}.thickness`)).toBeAttached();
    await app.expectVerdict("failed");
    expect(await typeSize()).toBeCloseTo(plain, 2);
  }

  await app.open(linkTo({ ...reference("step-joints", "Heel step"), report: { width: 127 } }));
  await expect(app.field("shape")).toHaveValue("heel");
  await app.press("Preview the report");
  expect((await app.page.locator(".preview figure svg").boundingBox())!.width).toBeCloseTo((127 / 25.4) * 96, 0);
});
