// Screwed joints, supports and holes, as an engineer enters them.
import { readdirSync } from "node:fs";
import { type Holzfuge, cases, expect, linkTo, projectIn, test } from "./holzfuge.js";

const FILES = readdirSync("cases/screws").filter((it) => it.endsWith(".expected.json")).map((it) => "screws/" + it.split(".")[0]);
const cards = (app: Holzfuge) => app.page.locator(".proposals .card");

test("every reference case gives its expected values", async ({ app }) => {
  for (const file of FILES) {
    const [{ name, model_computed }] = cases(`${file}.expected`);
    await app.open(linkTo(cases(file)));
    await expect(app.field("name")).toHaveValue(name);
    for (const [id, value] of Object.entries<number>(model_computed)) await app.expectUtilisation(id, value);
  }
});

test("a notch that fails gets its screws with one click, and is green once their approval is named", async ({ app }) => {
  await app.start("beam_support");
  await app.enter({ notch: true, "loads.0.r": 50 });
  await app.expectVerdict("failed");
  await app.press("Propose sizes");
  await cards(app).first().getByRole("button", { name: "Apply" }).click();
  await app.expectVerdict("passed");
  await expect(app.bar("notch_screws")).toBeVisible();
  await expect(app.verdict).toHaveAttribute("data-complete", "false");
  await app.enter({ "notch.screws.screw.approval": "ETA-11/0030 of 2020-12-10" });
  await expect(app.verdict).toHaveAttribute("data-complete", "true");
  expect((await app.print()).join()).toContain("ETA-11/0030 of 2020-12-10");
  expect(await app.download("Workshop sheet as DXF")).toContain("Rothoblaas VGZ");
});

test("a screw that leaves the timber is refused at its field", async ({ app }) => {
  await app.start("screw_joint");
  await app.enter({ "screw.length": 420 });
  await app.expectVerdict("invalid");
  await expect(app.field("screw.length")).toHaveAccessibleDescription(/leaves the timber/);
});

test("a kept screw is there for a new project, whose link is complete in itself", async ({ app }) => {
  await app.start("beam_hole");
  await app.enter({ "screws.screw.name": "Own VG", "screws.screw.f_ax_k": 10.5, "screws.screw.approval": "ETA-00/0000" });
  await app.press("Keep this screw");
  await app.page.reload();
  await app.press("Project: Example project");
  await app.press("New project");
  await app.enter({ add_position: "reinforced_bearing" });
  await app.page.locator(".own-screws li", { hasText: "ETA-00/0000" }).getByRole("button", { name: "Use" }).click();
  await expect(app.field("screws.screw.name")).toHaveValue("Own VG");
  await app.page.getByRole("button", { name: /^Forget Own VG/ }).click();
  await expect(app.page.locator(".own-screws li")).toHaveCount(0);
  expect(projectIn(await app.copyLink()).positions[0].screws.screw).toMatchObject({ f_ax_k: 10.5, approval: "ETA-00/0000" });
});

test("a table of forces reaches a hole", async ({ app }) => {
  await app.start("beam_hole");
  await app.upload("load_file", "name;duration;V;M\nA;medium;30;45\nB;short;-20;10");
  await app.press("Apply");
  await expect(app.field("loads.1.v")).toHaveValue(/^[-−]20\.00$/);
  await expect(app.page.locator(".notes")).toContainText("changes its sign");
});

for (const task of ["screw_joint", "rafter_hold_down", "inclined_screws", "beam_support", "notched_beam", "reinforced_bearing", "beam_hole"]) {
  test(`${task} prints on two pages when short, and on at most eight in detail`, async ({ app }) => {
    await app.start(task);
    expect((await app.print()).length).toBeLessThanOrEqual(2);
    await app.setPrintOptions({ extent: "detailed", language: "de" });
    expect((await app.print()).length).toBeLessThanOrEqual(8);
  });
}
