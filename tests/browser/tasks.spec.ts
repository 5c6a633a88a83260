// From a picture to a joint that passes, and the guide on the way.
import { type Holzfuge, expect, test } from "./holzfuge.js";

const tasks = (app: Holzfuge) => app.page.locator("[data-task]");
const cards = (app: Holzfuge) => app.page.locator(".proposals .card");

async function applyFirstProposal(app: Holzfuge): Promise<void> {
  await app.page.locator(".headline").getByRole("button", { name: "Propose sizes" }).click();
  await expect(cards(app).first()).toContainText(/η\s=\s[01]\.\d\d/);
  await expect(cards(app).first().locator("svg")).toBeInViewport();
  await expect(app.page.locator(".pinned canvas")).toBeInViewport({ ratio: 1 });
  await cards(app).getByRole("button", { name: "Apply" }).first().click();
  await app.expectVerdict("passed");
}

test("the gallery stands over the example on the first visit only, and behind Add position", async ({ app }) => {
  await app.open();
  await app.expectVerdict("passed");
  const keys = await tasks(app).evaluateAll((all) => all.map((it) => it.getAttribute("data-task")!));
  expect(keys).toEqual(expect.arrayContaining(["rafter_foot", "slotted_splice", "frame_corner"]));
  await app.page.locator(".gallery").getByRole("button", { name: "Close" }).click();
  await app.page.reload();
  await expect(app.field("angle")).toBeVisible();
  await expect(tasks(app)).toHaveCount(0);
  for (const key of keys) {
    await app.press("Add position");
    const tile = app.page.locator(`[data-task="${key}"]`);
    const name = await tile.innerText();
    await tile.click();
    await expect(app.field("name")).toHaveValue(name.trim());
    await app.expectVerdict("passed");
  }
});

test("a rafter foot on a 140/220 tie is sized for G = 22 kN and S = 18 kN", async ({ app }) => {
  await app.start("rafter_foot");
  await app.enter({ "sill.width": 140, "sill.height": 220, "strut.width": 140, "load_cases.0.strut": 22, "load_cases.1.strut": 18 });
  await app.press("Remove load case 3");
  await applyFirstProposal(app);
  await expect(app.verdict).toHaveAttribute("data-complete", "true");
});

test("a slotted splice of 160/240 is sized for 220 kN, and its load outlives another picture", async ({ app }) => {
  await app.start("slotted_splice");
  await app.enter({ "members.0.width": 160, "members.0.height": 240, "members.1.plates": 1, "loads.0.n.0": 220 });
  await applyFirstProposal(app);
  await expect(app.verdict).toHaveAttribute("data-complete", "true");
  await app.press("Another detail");
  await app.page.locator('[data-task="plated_splice"]').click();
  await expect(app.field("fastener.kind")).toHaveValue("bolt");
  await expect(app.field("loads.0.n.0")).toHaveValue("220.00");
});

test("a frame corner is sized for 45 kNm", async ({ app }) => {
  await app.start("frame_corner");
  await app.enter({ "loads.0.m.0": -45 });
  await applyFirstProposal(app);
});

test("the guide has five steps and the signs with a sketch, in both languages", async ({ app, page }) => {
  await app.open();
  await app.press("Guide");
  await expect(page.locator(".guide ol li")).toHaveCount(5);
  await expect(page.locator(".guide canvas").first()).toBeVisible();
  await app.press("Deutsch (DE)");
  await expect(page.locator(".guide")).toContainText("Der erste Anschluss in fünf Schritten");
});
