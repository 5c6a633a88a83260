// The whole connection, as an engineer enters it. Values without a source are model-computed, as written out beside them.
import { readdirSync } from "node:fs";
import { type Holzfuge, type Json, cases, expect, linkTo, reference, test } from "./holzfuge.js";

const FILES = readdirSync("cases/connections").filter((it) => it.endsWith(".expected.json")).map((it) => "connections/" + it.split(".")[0]);

const cards = (app: Holzfuge) => app.page.locator(".proposals .card");
const tables = (app: Holzfuge) => app.page.locator(".findings.more");

for (const file of FILES.filter((it) => cases(`${it}.expected`)[0].model_computed)) {
  test(`${file} gives its expected values`, async ({ app }) => {
    await app.open(linkTo(cases(file)));
    const [{ model_computed, published }] = cases(`${file}.expected`);
    for (const [id, value] of Object.entries<number>(model_computed)) await app.expectUtilisation(id, value);
    for (const [id, value] of Object.entries<number>(published?.checks ?? {})) await app.expectUtilisation(id, value, published.relative_tolerance * value);
  });
}

test("the published figures of every reference connection agree on the verification page", async ({ app }) => {
  await app.open();
  await app.press("Verification");
  for (const { published } of FILES.flatMap((file): Json[] => cases(`${file}.expected`)).filter((it) => it.published)) {
    const example = app.page.locator(".example", { hasText: published.source }).first();
    await expect(example).toContainText("✓ agrees");
    await expect(example).not.toContainText("differs");
  }
});

test("a GL24h splice with two plates is sized for 220 kN, and fails with plates of 1 mm", async ({ app }) => {
  await app.start("connection");
  await app.enter({ "members.0.material": "GL24h", "members.0.height": 240, "members.1.material": "S235", "fastener.size": "12", "loads.0.n.0": 220 });
  await app.expectVerdict("failed");
  await app.press("Propose sizes");
  await expect(cards(app).first()).toContainText("with clamping bolts");
  await expect(cards(app).last()).toContainText("Tie must grow");
  await cards(app).first().getByRole("button", { name: "Apply" }).click();
  await app.expectVerdict("passed");
  await expect(app.verdict).toHaveAttribute("data-complete", "true");

  await app.enter({ "fastener.size": "12", "group.rows": 3, "group.per_row": 5, "group.a1": 85, "group.a2": 60 });
  await app.press("Fit the grid and the ends");
  await expect(app.field("members.0.end")).toHaveValue("255"); // 2 · 85 + 7 d, rounded up
  await app.expectVerdict("passed");
  // Once the outer timbers are clamped, the middle one governs, with its planes' share of the capacity:
  // 9335 N each by eq. 8.13 l, against 8189 N by eq. 8.11 g, with f_h = 27.78 N/mm² and M_y = 69071 Nmm.
  await app.expectUtilisation("net_1", (220e3 * 9335) / (9335 + 8189) / (56 * (240 - 3 * 12)) / ((0.9 * 19.2) / 1.3));
  const plates = (t: number) => 220e3 / ((0.9 * 2 * t * (180 - 3 * 13) * 360) / 1.25);
  await app.expectUtilisation("plate_section_2", plates(6));

  await app.enter({ "layers.1.thickness": 1, "layers.3.thickness": 1 });
  await app.expectUtilisation("plate_section_2", plates(1));
  await app.expectVerdict("failed");
  await app.press("Propose sizes");
  await expect(cards(app)).toHaveText([/Plates must grow/]);
});

test("a diagonal under 35 kN is joined to a chord that runs through, with no trigonometry", async ({ app }) => {
  await app.start("diagonal");
  await app.enter({ "layers.0.thickness": 60, "layers.2.thickness": 60, "members.1.height": 200, "layers.1.thickness": 80, "members.0.height": 140 });
  await app.enter({ "members.0.angle": 35 });
  await expect(app.field("group.skew")).toHaveValue("145");
  await app.enter({ "members.0.angle": 50, "loads.0.n.0": 35 });
  await app.press("Fit the grid and the ends");
  await app.expectVerdict("failed");
  // The chord's shear: 1.5 · 35 sin 50° against k_cr b h f_v,d, with k_cr f_v,k = 2.0.
  await app.expectUtilisation("shear_2", (1.5 * 35e3 * Math.sin((50 * Math.PI) / 180)) / ((120 * 200 * 2.0 * 0.9) / 1.3));
  await app.press("Propose sizes");
  await expect(cards(app)).toHaveText([/Chord must grow/]);

  // The chord is supported on both sides of the node.
  await app.enter({ "members.1.shear_share": 0.5 });
  await app.press("Propose sizes");
  await cards(app).first().getByRole("button", { name: "Apply" }).click();
  await app.expectVerdict("passed");
  await expect(app.field("members.1.height")).toHaveValue("200");
});

test("OSB on a stud shows its capacity for each metre", async ({ app }) => {
  await app.start("sheathing");
  await app.enter({ "members.0.material": "osb", "layers.0.thickness": 18, "members.1.material": "C24", "fastener.size": "2.8x65" });
  // Eq. 8.6 f with f_h = 42.21 and 21.07 N/mm² and M_y = 2617 Nmm gives 738.2 N; k_mod = 1.0.
  await app.expectUtilisation("plane_1", 400 / (738.2 / 1.3));
  await expect(app.bar("total")).toContainText(/5\.68\skN\/m/);
  await app.enter({ "group.a1": 50 });
  await expect(tables(app)).toContainText(/11\.36\skN\/m/);
  expect((await app.print()).join()).toContain("11.36 kN/m");
});

test("the springs for a frame model are on the page and in the report", async ({ app }) => {
  await app.start("connection");
  // 2 · 420^1.5 · 12/23 = 8981.7 N/mm in each of 4 planes of 9 dowels; Σr² = 6 · 85² + 6 · 60².
  const springs = /K\s?ser.*K\s?u.*K\s?φ,ser.*323\D?340\D.*215\D?560\D.*2\D?333\D/s;
  await expect(tables(app)).toContainText(springs, { useInnerText: true });
  expect((await app.print()).join()).toMatch(springs);
});

test("bad input gets a message that names it", async ({ app }) => {
  const expectRefusal = async (words: RegExp) => {
    await app.expectVerdict("invalid");
    await expect(app.page.locator(".faults")).toContainText(words);
    await app.press("Undo");
  };
  await app.start("timber_splice");
  await app.enter({ "members.1.height": 50 });
  await expectRefusal(/Fastener \d .* lies outside “Fishplates”/);
  await app.enter({ "group.rows": 200 });
  await expectRefusal(/1 to 500 fasteners; this one has 600/);
  await app.enter({ "group.shape": "points", "group.points.1.0": -85 });
  await expectRefusal(/Fasteners 1 .* and 2 .* lie in one place/);

  await app.enter({ template: "splice" });
  await app.enter({ "group.rows": 1, "group.per_row": 1, "loads.0.m.0": 2 });
  await expectRefusal(/One fastener cannot carry a moment/);
  await app.page.getByText("More members, order along the fastener").click();
  await app.enter({ "layers.1.member": 2 });
  await expectRefusal(/Tie is in no layer/);
});

test("one click turns a dowel-type joint into a connection, and undo takes it back", async ({ app }) => {
  const load_cases: Json = [{ name: "g", action: "permanent", n: [4, 8, 4] }];
  await app.open(linkTo(reference("dowel-joints", "Double shear", { load_cases })));
  const total = Number(await app.bar("total").getAttribute("data-utilisation"));
  await app.press("Turn into a connection");
  await expect(app.page.getByText(/member 1 from layer 1 \+ 3.*depths and ends are assumed/)).toBeVisible();
  await app.expectUtilisation("total", total);
  await expect(app.field("load_cases.0.n.0")).toHaveValue("8");
  await expect(app.page.getByRole("button", { name: "Confirm the sizes" })).toHaveCount(2);
  await expect(app.verdict).toHaveAttribute("data-complete", "false");
  expect((await app.print()).join()).toContain("assumed");

  await app.page.keyboard.press("ControlOrMeta+z");
  await expect(app.field("pattern.rows")).toBeVisible();
  await expect(app.field("load_cases.0.n.0")).toHaveValue("4");
});
