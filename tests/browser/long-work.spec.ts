// Work that takes long. The worker's replies are held back until a test lets them through, so nothing is timed.
import { type Holzfuge, expect, linkTo, reference, test } from "./holzfuge.js";

const cases = Array.from({ length: 14 }, (_, i) => ({ name: `L${i}`, action: i ? ["snow", "wind", "imposed_a"][i % 3] : "permanent", strut: 1 }));
const project = reference("step-joints", "Heel step", { loads: [], load_cases: cases });

/** Counts the calls of `print`, and tells of progress in place of each reply of which `window.held` is a part. */
async function open(app: Holzfuge, held: string): Promise<void> {
  await app.page.addInitScript((held) => {
    Object.assign(window, { held, printed: 0, print: () => Reflect.set(window, "printed", Reflect.get(window, "printed") + 1) });
    window.Worker = class extends Worker {
      constructor(address: string | URL) {
        super(address);
        this.addEventListener("message", (event) => {
          if (!String(event.data).includes(Reflect.get(window, "held"))) return;
          event.stopImmediatePropagation();
          this.dispatchEvent(new MessageEvent("message", { data: [JSON.stringify({ positions: [0, 1], share: 0.5 })] }));
          addEventListener("release", () => this.dispatchEvent(new MessageEvent("message", { data: event.data })), { once: true });
        });
      }
    };
  }, held);
  await app.open(linkTo(project));
}

const release = (app: Holzfuge) => app.page.evaluate(() => Reflect.set(window, "held", "\0") && dispatchEvent(new Event("release")));
const printed = (app: Holzfuge) => app.page.evaluate(() => Reflect.get(window, "printed"));

test("a long calculation can be stopped and taken up again, and a new name keeps its verdict", async ({ app }) => {
  await open(app, '"Outcome"');
  await app.expectVerdict("pending");
  await expect(app.page.locator(".verdict progress")).toHaveAttribute("value", "0.5");
  await app.press("Stop");
  await expect(app.verdict).toContainText("Calculation stopped");
  await release(app);
  await app.expectVerdict("pending");
  await app.press("Calculate");
  await app.expectVerdict("passed");

  await app.page.evaluate(() => Reflect.set(window, "held", '"Outcome"'));
  await app.enter({ name: "North eaves" });
  await app.expectVerdict("passed");
  await app.enter({ "sill.height": 260 });
  await app.expectVerdict("pending");
});

test("the button prints once the worker has written the report, and can be called off", async ({ app }) => {
  await open(app, "Scope, assumptions");
  await app.expectVerdict("passed");
  await app.press("Print");
  await expect(app.page.getByText("Preparing the report")).toBeVisible();
  await app.press("Cancel");
  await app.press("Print");
  expect(await printed(app)).toBe(0);
  await release(app);
  await expect.poll(() => printed(app)).toBe(1);

  // The browser's own command does not take the report that was written for an earlier input.
  await app.enter({ name: "North eaves" });
  expect((await app.print()).join()).toContain("North eaves");
});
