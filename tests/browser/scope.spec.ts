import { cases, expect, linkTo, reference, test } from "./holzfuge.js";

test("open entries are closed by typing where they are verified, which is kept and printed", async ({ app, page }) => {
  await app.open(linkTo(reference("diaphragm-and-fire", "Floor")));
  await expect(app.verdict).toHaveAttribute("data-complete", "false");
  await expect(page.locator(".results")).toContainText("Not covered: serviceability");
  await app.enter({ "elsewhere.distances": "ETA, annex 2" });
  await expect(app.verdict).toContainText("Not checked: the connection to the walls.");
  await app.field("elsewhere.walls").pressSequentially("Pos. W 2");
  await expect(app.field("elsewhere.walls")).toBeFocused();
  await expect(app.verdict).toHaveAttribute("data-complete", "true");
  await page.reload();
  await expect(app.field("elsewhere.walls")).toHaveValue("Pos. W 2");
  expect((await app.print()).join(" ")).toContain("the connection to the walls (Pos. W 2)");
  await app.enter({ "elsewhere.walls": "" });
  await expect(app.verdict).toHaveAttribute("data-complete", "false");
});

test("a template's force beside the user's own waits to be confirmed", async ({ app }) => {
  await app.open();
  await app.enter({ add_position: "connection", template: "diagonal" });
  await expect(app.verdict).toHaveAttribute("data-complete", "true");
  await app.enter({ "loads.0.n.0": 20 });
  await expect(app.verdict).toContainText("forces left from the template");
  await expect(app.verdict).toHaveAttribute("data-complete", "false");
  await app.press("Confirm these forces");
  await expect(app.verdict).toHaveAttribute("data-complete", "true");
});

test("forces beyond the joint that nobody gave are empty, not zero", async ({ app }) => {
  await app.open(linkTo(cases("unsafe/beyond-omitted")));
  await expect(app.field("loads.0.v_beyond.1")).toHaveValue("");
  await app.enter({ "loads.0.n_beyond.1": 0, "loads.0.m_beyond.1": 20 });
  await expect(app.verdict).toContainText("lacks its own V beyond the joint");
  await app.enter({ "loads.0.v_beyond.1": 0 });
  await expect(app.verdict).toHaveAttribute("data-complete", "true");
});
