import { expect, linkTo, reference, test } from "./holzfuge.js";

test("the five-shear joint is built through the form and printed", async ({ app }) => {
  await app.open();
  await app.enter({ add_position: "dowel_joint", template: "single_shear", method: "din1052", entry: "layers" });
  await app.enter({ "fastener.kind": "fitted_bolt", "fastener.diameter": 20, "fastener.steel": "4.6 / 4.8", "pattern.rows": 2, "pattern.per_row": 1 });
  for (let layer = 2; layer < 6; layer++) await app.press("Add layer");
  for (let layer = 0; layer < 6; layer++) await app.enter({ [`layers.${layer}.thickness`]: 40 });
  await app.enter({ "loads.0.n.0": 3 });
  await app.expectVerdict("invalid");
  await expect(app.page.locator(".faults")).toContainText("out of balance");
  for (const [layer, force] of [3, 6, 6, 6, 6, 3].entries()) await app.enter({ [`loads.0.n.${layer}`]: force });

  // The reference case "Five planes".
  await app.expectUtilisation("plane_3", 0.23592);
  await app.expectUtilisation("tilting", 0.46988);
  await app.expectUtilisation("total", 0.21797);
  await expect(app.page.locator(".drawings canvas")).toHaveCount(2);
  await expect(app.page.locator(".findings.more")).toContainText("excluded: possible in an outer plane only");

  await app.setPrintOptions({ extent: "detailed", compare_methods: true });
  const printed = (await app.print()).join();
  for (const text of ["Fasteners pass; members not checked", "Shear plane V", "46.99 %", "21.80 %", "(G.8)", "governs", "The methods side by side", "block shear"]) {
    expect(printed).toContain(text);
  }
  await app.enter({ method: "simplified" });
  await app.expectVerdict("invalid");
  await expect(app.field("method")).toHaveAccessibleDescription(/unsymmetric/);
});

test("an interlayer and a reinforcement are entered through the form, compared and printed", async ({ app }) => {
  await app.open();
  await app.enter({ add_position: "dowel_joint", template: "single_shear", method: "din1052", "fastener.kind": "dowel" });
  await app.enter({ "pattern.per_row": 1, "layers.0.thickness": 80, "loads.0.total": 3 });
  await app.enter({ interlayer: true, "interlayer.material": "declared", "interlayer.f_h": 20 });
  // The reference case "Loose interlayer".
  await app.expectUtilisation("plane_1", 0.75181);
  await expect(app.page.locator(".findings.more")).toContainText("without the layer");

  await app.enter({ reinforcement: true, "reinforcement.thickness": 30 });
  await app.expectVerdict("invalid");
  await expect(app.page.locator(".faults")).toContainText("2 m ≥ z is broken");
  await app.enter({ "reinforcement.thickness": 6 });
  const printed = (await app.print()).join();
  for (const text of ["With and without the layer", "the bond of each layer", "Johansen's theory"]) expect(printed).toContain(text);
});

test("a splice with plates of 1 mm is never plain green", async ({ app }) => {
  const layers = [0, 1, 2].map((i) => ({ material: i === 1 ? "GL24h" : "steel", thickness: i === 1 ? 160 : 1, angle: (i % 2) * 180 }));
  const changes = { layers, pattern: { rows: 4, per_row: 8, a1: 120 }, entry: "splice", loads: [{ duration: "short", total: 220 }] };
  await app.open(linkTo(reference("dowel-joints", "Double shear", changes)));
  await app.expectVerdict("passed");
  await expect(app.verdict).toHaveAttribute("data-complete", "false");
  await expect(app.verdict).toHaveClass("verdict partial");
  await expect(app.verdict).toContainText(/Fasteners pass; members not checked.*the steel plates/);
  await expect(app.positions).toContainText("in part");
  expect((await app.print())[0]).toMatch(/Fasteners pass; members not checked.*the steel plates/);
  await app.press("Project: Reference cases");
  await expect(app.page.locator(".verdicts button")).toContainText("members not checked");
});
