// Truss nodes and column bases, as an engineer enters them.

import { cases, expect, linkTo, test } from "./holzfuge.js";

test("every reference case gives its expected values", async ({ app }) => {
  for (const file of ["nodes/truss", "nodes/ridge"]) {
    const [{ name, model_computed }] = cases(`${file}.expected`);
    await app.open(linkTo(cases(file)));
    await expect(app.field("name")).toHaveValue(name);
    for (const [id, value] of Object.entries<number>(model_computed)) await app.expectUtilisation(id, value, 1e-3 * value + 5e-6);
  }
});

test("a truss node takes 15 inputs from the gallery to green", async ({ app }) => {
  const inputs = {
    width: 180,
    "members.0.angle": 38,
    "members.1.angle": 142,
    "members.0.height": 220,
    "members.1.height": 200,
    "members.2.height": 120,
    "members.3.height": 300,
    "loads.0.n.0": 125,
    "loads.0.n.1": -98,
    "loads.0.n.2": -16,
    "loads.0.n_beyond.3": 260,
  };
  const clicks = ["Confirm these forces", "Propose sizes"];
  await app.start("node");
  await app.enter(inputs);
  await app.expectVerdict("failed");
  for (const name of clicks) await app.press(name);
  await app.page.locator(".proposals .card").first().getByRole("button", { name: "Apply" }).click();
  await app.expectVerdict("passed");
  await expect(app.verdict).toHaveAttribute("data-complete", "true");
  // With the picture in the gallery, and "Apply".
  expect(Object.keys(inputs).length + clicks.length + 2).toBeLessThanOrEqual(15);
});

test("the worst check of each member is in view, and so is any other that fails", async ({ app }) => {
  await app.start("node");
  const visible = app.bars.locator("visible=true");
  await expect(visible).toHaveText([/^Tie/, /^Strut/, /^Post/, /^Chord/, /^Cut/]);
  await app.page.getByText(/^Strut: \d+ more$/).click();
  await app.bar("member_2.buckling").click();
  await expect(app.page.locator(".opened")).toContainText("Buckling length");
  await expect(app.page.locator(".pinned")).toContainText("Strut: buckling of the plate");
  await app.enter({ "loads.0.n.0": 130 });
  for (const id of ["total", "row_1", "net_1", "block_1"]) await expect(app.bar(`member_1.${id}`)).toBeVisible();
});

test("members that overlap are refused by name", async ({ app }) => {
  await app.start("ridge");
  await app.enter({ "members.0.distance": 150, "members.1.distance": 150 });
  await app.expectVerdict("invalid");
  await expect(app.field("members.0.distance")).toHaveAccessibleDescription(/Left rafter and Right rafter overlap/);
});

test("an import that is out of balance says by how much, and asks", async ({ app }) => {
  await app.start("whole_splice");
  const table = "Member No.;Location x [m];Load combination;N [kN];Vz [kN];My [kNm]\n1;0;CO1;90;0;0\n1;2;CO1;90;0;0\n2;0;CO1;70;0;0\n2;2;CO1;70;0;0";
  await app.upload("load_file", table);
  await app.enter({ "import.member": "1", "import.end": "end", "import.parts.2.member": "2", "import.parts.2.end": "start", "import.duration": "short" });
  if (await app.field("import.positive").count()) await app.enter({ "import.positive": "tension" });
  await expect(app.page.locator(".problems")).toContainText(/out of balance.*−20\.00.*22 %/);
  await expect(app.page.getByRole("button", { name: "Apply" })).toBeDisabled();
  await app.enter({ "import.residual": true });
  await app.press("Apply");
  await expect(app.field("loads.0.load.0")).toHaveValue("20.00");
  await expect(app.verdict).toContainText("how the outer load enters the plate");
});

test("the short report of a truss node takes three pages, also with five members under shear and moment", async ({ app }) => {
  await app.start("node");
  await app.setPrintOptions({ language: "de" });
  expect((await app.print()).length).toBeLessThanOrEqual(3);
  await app.field("members.add").click();
  await app.enter({ "loads.0.n.0": 8, "loads.0.v.1": 1, "loads.0.m.1": 0.2, "loads.0.v.2": -1, "loads.0.v.3": 0.5 });
  await app.press("Confirm these forces");
  expect((await app.print()).length).toBeLessThanOrEqual(3);
});

test("a column base gives its anchors' forces, and its parts as DXF", async ({ app }) => {
  await app.start("fixed_base");
  await expect(app.verdict).toContainText("anchors and concrete");
  await expect(app.page.locator(".tables")).toContainText("Forces on the foundation");
  expect(await app.download("Workshop sheet as DXF")).toContain("1 base plate 30");
});
