import { readFileSync } from "node:fs";
import { expect, linkTo, reference, test } from "./holzfuge.js";

const table = (name: string) => readFileSync(`tests/fixtures/tables/${name}`);
const unloaded = linkTo(reference("step-joints", "Double step", { loads: [{ name: "old", duration: "short", strut: 1 }] }));

test("each sample table gives the reference result, and undo takes it back", async ({ app }) => {
  await app.open(unloaded);
  for (const name of ["clean.csv", "german-excel.csv", "two-header-rows.txt"]) {
    await app.upload("load_file", table(name));
    await app.press("Apply");
    await app.expectUtilisation("sill_bending", 1.18197);
    await app.press("Undo");
    await expect(app.field("loads.0.name")).toHaveValue("old");
  }
});

test("cells are pasted without a header", async ({ app }) => {
  await app.open(unloaded);
  await app.paste("loads.0.name", "A\t300,0\t10\t20\t90\tlang\r\nB\t310,0\t23\t33\t70\tständig\r\n");
  await expect(app.field("import.1.role")).toHaveValue("strut");
  await app.press("Apply");
  await app.expectUtilisation("end_shear_front", 0.7055, 0.0001);
  await app.paste("loads.0.v", "1\n2");
  await app.press("Apply");
  await expect(app.field("loads.1.v")).toHaveValue("2.00");
  await expect(app.field("loads.1.strut")).toHaveValue("310.00");
});

test("a dropped frame export waits for its member and duration", async ({ app }) => {
  await app.open(unloaded);
  await app.page.evaluate((text) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([text], "export.csv"));
    document.querySelector(".loads")!.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, table("frame-export.csv").toString());
  const apply = app.page.getByRole("button", { name: "Apply" });
  await expect(apply).toBeDisabled();
  await app.enter({ "import.member": 7, "import.duration": "short", "import.take_sections": true, "import.4.flipped": false });
  await expect(app.page.locator(".problems")).toContainText(/Row 6, column E.*tension/);
  await app.enter({ "import.4.flipped": true });
  await apply.click();
  await expect(app.field("loads.1.strut")).toHaveValue("47.50");
  await expect(app.field("strut.grade")).toHaveValue("GL24h");
});

test("a long table draws only the rows in view, and its link offers the file", async ({ app }) => {
  await app.open(unloaded);
  const rows = Array.from({ length: 10_000 }, (_, i) => `LK ${i + 1};short;${i === 9876 ? 465 : (i * 37) % 300}`);
  await app.upload("load_file", ["name;duration;strut", ...rows].join("\n"));
  await app.press("Apply");
  await expect(app.bar("face")).toContainText("LK 9877");
  expect(await app.page.locator(".viewport tbody tr").count()).toBeLessThan(25);
  await app.page.locator(".viewport").evaluate((it) => it.scrollTo(0, it.scrollHeight));
  await expect(app.field("loads.9999.name")).toHaveValue("LK 10000");
  await app.press("Copy link");
  await expect(app.page.getByRole("alert")).toContainText("too long to send safely");
  expect(JSON.parse(await app.download("Save as a file")).positions[0].loads).toHaveLength(10_000);
});

test("markup in a name stays text on the page, in print and in the CSV", async ({ app }) => {
  const name = '=1<img src=x onerror="document.title=1"><b>x</b>';
  await app.openCombinations();
  await app.enter({ name, "project.name": name, "loads.1.name": name, "loads.1.strut": 70 });
  await expect(app.positions).toContainText(name);
  await expect(app.bar("face")).toContainText(name);
  expect(await app.download("Results as CSV")).toContain(`"'=1<img`);
  await app.press("Preview the report");
  await expect(app.page.locator(".report h1")).toHaveText(name);
  await expect(app.page.locator("img")).toHaveCount(0);
});

test("over a long table, the comparison of methods is never shown for an earlier input", async ({ app }) => {
  const loads = Array.from({ length: 2000 }, (_, i) => ({ duration: "short", n: i === 1234 ? [15, 30, 15] : [5, 10, 5] }));
  await app.open(linkTo(reference("dowel-joints", "Double shear", { loads })));
  const chosen = app.page.locator("tr", { hasText: "(chosen)" });
  await expect(chosen).toContainText("0.77");
  const justAfter = await app.field("pattern.rows").evaluate(async (input: HTMLInputElement) => {
    input.value = "1";
    input.dispatchEvent(new Event("input"));
    await new Promise(requestAnimationFrame);
    return document.querySelector(".results")!.textContent;
  });
  // One row of fasteners in place of two doubles the reference value of 0.7695.
  expect(justAfter).toContain("1.54");
  expect(justAfter).not.toContain("0.77");
  await expect(chosen).toContainText("1.54");
});
