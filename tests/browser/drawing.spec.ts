import type { Locator } from "@playwright/test";
import { cases, expect, type Holzfuge, linkTo, test } from "./holzfuge.js";

/** The reference joint with two slotted-in plates, with four free points. */
function freePoints(): string {
  const project = cases("connections/two-plates");
  project.positions[0].group = { points: [[-30, -40], [30, -40], [-30, 40], [30, 40]] };
  return linkTo(project);
}

const grip = (app: Holzfuge) => app.page.locator('[data-handle="group.points.2"]');
const elevation = (app: Holzfuge) => app.page.locator(".drawings canvas").first();

async function centre(of: Locator): Promise<{ x: number; y: number }> {
  const box = (await of.boundingBox())!;
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

/** The first two fasteners lie 60 mm apart. */
async function pixelsPerMm(app: Holzfuge): Promise<number> {
  const [first, second] = await Promise.all([0, 1].map((i) => centre(app.page.locator(`[data-handle="group.points.${i}"]`))));
  return (second.x - first.x) / 60;
}

async function expectPlace(app: Holzfuge, x: number, y: number): Promise<void> {
  await expect(app.field("group.points.2.0")).toHaveValue(new RegExp(`^${String(x).replace("-", "[-−]")}$`));
  await expect(app.field("group.points.2.1")).toHaveValue(String(y));
}

/** How many of the canvas's pixels have this colour. */
function pixels(canvas: Locator, colour: number): Promise<number> {
  return canvas.evaluate((it: HTMLCanvasElement, colour) => {
    const { data } = it.getContext("2d")!.getImageData(0, 0, it.width, it.height);
    return data.filter((red, i) => i % 4 === 0 && ((red << 16) | (data[i + 1] << 8) | data[i + 2]) === colour).length;
  }, colour);
}

test("a fastener follows the mouse, and the drag is one step to undo", async ({ app }) => {
  await app.open(freePoints());
  const [from, scale, { mouse }] = [await centre(grip(app)), await pixelsPerMm(app), app.page];
  const before = await app.bar("total").getAttribute("data-utilisation");
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(from.x + 20 * scale, from.y - 10 * scale, { steps: 5 });
  await expectPlace(app, -10, 50);
  await expect(app.bar("total")).not.toHaveAttribute("data-utilisation", before!);
  await mouse.move(from.x + 20 * scale, from.y - 100 * scale);
  await mouse.up();
  // It has stayed within the plate.
  await expectPlace(app, -10, 50);
  await app.page.keyboard.press("ControlOrMeta+z");
  await expectPlace(app, -30, 40);
  await expect(app.bar("total")).toHaveAttribute("data-utilisation", before!);
});

test("Esc calls a drag off, and the arrow keys move a fastener", async ({ app }) => {
  await app.open(freePoints());
  const [from, scale, { mouse, keyboard }] = [await centre(grip(app)), await pixelsPerMm(app), app.page];
  await mouse.move(from.x, from.y);
  await mouse.down();
  await mouse.move(from.x + 20 * scale, from.y);
  await expectPlace(app, -10, 40);
  await keyboard.press("Escape");
  await mouse.up();
  await expectPlace(app, -30, 40);
  for (const key of ["ArrowRight", "ArrowRight", "Shift+ArrowUp"]) await keyboard.press(key);
  await expectPlace(app, -28, 50);
  await expect(grip(app)).toHaveAccessibleName(/Fastener 3 \(−28; 50\)/);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 700 }, hasTouch: true });

  test("a fastener follows a finger, and the page does not scroll", async ({ app }) => {
    await app.open(freePoints());
    await grip(app).evaluate((it) => it.scrollIntoView({ block: "center" }));
    const [from, scale] = [await centre(grip(app)), await pixelsPerMm(app)];
    const session = await app.page.context().newCDPSession(app.page);
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [from] });
    for (const share of [0.5, 1]) {
      const touchPoints = [{ x: from.x + 20 * scale * share, y: from.y + 40 * scale * share }];
      await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expectPlace(app, -10, 0);
  });

  test("a link shows the verdict, the drawing and the checks before any input", async ({ app }) => {
    await app.open(linkTo(cases("connections/two-plates")));
    for (const part of [app.verdict, elevation(app), app.bars.first()]) await expect(part).toBeInViewport();
    await expect(app.field("name")).not.toBeInViewport();
  });

  test("the drawing is repeated under an open check, since it has scrolled away", async ({ app }) => {
    await app.open(linkTo(cases("connections/two-plates")));
    await app.bar("block_1").click();
    await expect.poll(() => pixels(app.page.locator(".bars canvas"), 0xd5e3f3)).toBeGreaterThan(500);
  });

  test("each cell of a load row that wraps has its heading", async ({ app }) => {
    await app.start("frame_corner");
    for (const [path, heading] of Object.entries({ "loads.0.m.0": /^M/, "loads.0.duration": /Duration/ })) {
      await expect(app.page.locator("td", { has: app.field(path) }).locator(".own-heading")).toHaveText(heading);
    }
  });
});

test("an opened check and a focused field show in the drawing, and the report prints it", async ({ app }) => {
  const [zone, lit] = [0xd5e3f3, 0x0a5fd1];
  await app.open(linkTo(cases("connections/two-plates")));
  await app.bar("total").click();
  await expect(elevation(app)).toHaveAccessibleName(/All shear planes together/);
  await expect.poll(() => pixels(elevation(app), zone)).toBeLessThan(50);
  await app.bar("block_1").click();
  await expect(elevation(app)).toHaveAccessibleName(/block shear/);
  await expect.poll(() => pixels(elevation(app), zone)).toBeGreaterThan(2000);

  await expect(elevation(app)).toBeInViewport({ ratio: 1 });

  expect(await pixels(elevation(app), lit)).toBe(0);
  await app.field("group.a2").focus();
  await expect.poll(() => pixels(elevation(app), lit)).toBeGreaterThan(50);

  const printed = (await app.print()).join();
  for (const text of ["Elevation, dimensions in mm", "1: GL24h", "Dowel Ø 12 in section"]) expect(printed).toContain(text);
});

test("the drawing grows with the window, zooms, and stays in view below the last check", async ({ app, page }) => {
  await app.start("frame_corner");
  const size = async () => (await elevation(app).boundingBox())!;
  const small = await size();
  await page.setViewportSize({ width: 1920, height: 1200 });
  await expect.poll(async () => (await size()).height).toBeGreaterThan(1.25 * small.height);
  const large = await size();
  await app.press("Zoom in");
  await expect.poll(async () => (await size()).width / large.width).toBeCloseTo(1.5, 1);
  await app.press("Zoom out");
  await app.bars.last().click();
  await page.locator(".notes").scrollIntoViewIfNeeded();
  await expect(elevation(app)).toBeInViewport({ ratio: 1 });
});

test("a click on a dimension leads to its field", async ({ app, page }) => {
  await app.start("timber_splice");
  const box = (await elevation(app).boundingBox())!;
  // Wherever the pointer turns into a hand on the way across the drawing, a click must focus some field.
  const focused = new Set<string>();
  for (let y = 0.04; y < 1; y += 0.02) {
    await page.mouse.move(box.x + 0.56 * box.width, box.y + y * box.height);
    if (!(await elevation(app).evaluate((it) => it.classList.contains("pointed")))) continue;
    await page.mouse.click(box.x + 0.56 * box.width, box.y + y * box.height);
    await expect(page.locator(".entry :focus")).toHaveCount(1);
    focused.add((await page.locator(".entry :focus").getAttribute("name"))!);
  }
  expect([...focused]).toContain("group.a1");
});
