import { cases, expect, linkTo, test } from "./holzfuge.js";

test("the workshop sheet is saved as DXF and SVG, and printed on request", async ({ app }) => {
  await app.open(linkTo(cases("connections/two-plates")));
  // Eight holes in the timber, and eight in the plate.
  expect((await app.download("Workshop sheet as DXF")).match(/^CIRCLE\r$/gm)).toHaveLength(16);
  expect((await app.download("Workshop sheet as SVG")).replaceAll("\u00a0", " ")).toContain("8 dowels Ø 12 × 196, S235");

  await app.enter({ "members.0.height": "x" });
  await expect(app.page.getByRole("button", { name: "Workshop sheet as DXF" })).toBeDisabled();
  await app.enter({ "members.0.height": 240 });

  await app.press("Preview the report");
  await app.page.locator("summary", { hasText: "Printout" }).click();
  await app.enter({ "report.workshop": true });
  const sheet = (await app.print()).filter((page) => page.includes("Workshop sheet"));
  expect(sheet).toHaveLength(1);
  for (const text of ["8 dowels Ø 12 × 196, S235", "2 slots", "Scale 1:"]) expect(sheet[0]).toContain(text);
});

test("a kind without parts offers no workshop sheet", async ({ app }) => {
  await app.open();
  const buttons = app.page.getByRole("button", { name: /^Workshop sheet as/ });
  await expect(buttons).toHaveCount(2);
  await app.enter({ add_position: "fire_joint" });
  await expect(buttons).toHaveCount(0);
});
