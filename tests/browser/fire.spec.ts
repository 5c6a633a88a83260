// Connections in fire, screwed floors, and a named set of factors, as an engineer enters them.

import { cases, expect, linkTo, test } from "./holzfuge.js";

test("R60 fails the splice, and a proposal mends it", async ({ app, page }) => {
  await app.open(linkTo(cases("nodes/splice-r30")));
  await app.expectUtilisation("fire.total", 0.80542, 1e-4);
  await app.enter({ "fire.class": "R60" });
  await app.expectVerdict("failed");
  await app.press("Propose sizes");
  const card = page.locator(".proposals .card").first();
  await expect(card).toContainText("wider");
  await card.getByRole("button", { name: "Apply" }).click();
  await app.expectVerdict("passed");
  await expect(app.field("fire.plugs")).toBeChecked();
  expect((await app.print()).join(" ")).toContain("in fire");
});

test("a screwed floor takes a cantilever, and refuses a wall outside it", async ({ app }) => {
  await app.start("screwed_floor");
  await app.expectVerdict("passed");
  await app.field("supports").check();
  await app.enter({ "supports.1": 10000, "wall_resistance.0": 100 });
  // 1.5 · 3 kN/m · 15 m · 7.5/10
  await app.expectUtilisation("wall_2", 0.50625, 1e-5);
  await app.enter({ "supports.1": 16000 });
  await app.expectVerdict("invalid");
  await expect(app.field("supports.1")).toHaveAccessibleDescription(/outside the floor/);
});

test("a named set of factors is kept for new projects", async ({ app }) => {
  await app.open();
  await app.press("Project: Example project");
  await app.enter({ annex: "en", "overrides.xi": "0.89", "overrides.name": "Norge" });
  await app.field("overrides.name").blur();
  await app.press("New project");
  await app.press("Project: New project");
  for (const [path, value] of Object.entries({ annex: "en", "overrides.xi": "0.89", "overrides.name": "Norge" })) {
    await expect(app.field(path)).toHaveValue(value);
  }
});
