import { expect, test } from "./holzfuge.js";

test("the published floor is the starting point; a joint is chosen in the plan; it prints", async ({ app }) => {
  await app.open();
  await app.enter({ add_position: "diaphragm" });
  await app.expectUtilisation("joint_4_tension", 0.65, 0.005);
  const findings = app.page.locator(".findings.more");
  await expect(findings).toContainText("Connectors in joint 4");

  const plan = app.page.locator(".drawings canvas").first();
  const { width, height } = (await plan.boundingBox())!;
  await plan.click({ position: { x: width * 0.255, y: height * 0.3 } });
  await expect(findings).toContainText("Connectors in joint 2");
  await expect(findings).toContainText("6.96");

  const printed = (await app.print()).join().replaceAll(" ", "");
  for (const text of ["137.81kNm", "118.5mm", "55.00m²", "12.53kN", "19.38kN", "0.65", "0.21", "0.36", "0.17"]) expect(printed).toContain(text);

  await app.enter({ connector_count: 3 });
  await expect(app.field("connectors.2")).toHaveValue("5000");
  await app.enter({ "connectors.2": 6500 });
  await app.expectVerdict("invalid");
  await expect(app.field("connectors.2")).toHaveAccessibleDescription(/outside the floor/);
});

test("a fire joint takes over a floor's layup, names the possible details, and prints", async ({ app }) => {
  await app.open();
  await app.enter({ add_position: "diaphragm", "layup.0": 30 });
  await app.enter({ add_position: "fire_joint" });
  await app.expectUtilisation("cover", 75 / 80);
  expect((await app.print()).join().replaceAll(" ", "")).toContain("48mm");

  await app.press("Take the layup of “CLT floor with X-fix”: 30-20-20-20-40");
  await expect(app.field("layup.0")).toHaveValue("30");
  await app.press("90 min");
  await app.expectUtilisation("cover", 99 / 80);

  await app.enter({ gap: 12 });
  await expect(app.page.getByRole("row").filter({ hasText: "yes" })).toHaveText([/Wide joint/]);
  await app.enter({ detail: "wide", board: 80 });
  await app.expectUtilisation("board", 78.5 / 80);
  await app.expectVerdict("passed");
});
