// Workers that go silent. The page's clock is wound on, so nothing is waited for.
import { readFileSync } from "node:fs";
import { type Holzfuge, expect, linkTo, reference, test } from "./holzfuge.js";

/** Which of a worker's messages are lost: all, those after its first, or only its replies with proposed sizes. */
type Loss = "all" | "later" | "sizes";

/** It strikes the first so many workers that it can. */
async function openWithLoss(app: Holzfuge, loss: Loss, victims: number): Promise<void> {
  await app.page.clock.install();
  await app.page.addInitScript(
    ({ loss, victims }) => {
      let struck = 0;
      window.Worker = class extends Worker {
        constructor(address: string | URL) {
          super(address);
          let [count, isStruck] = [0, false];
          this.addEventListener("message", (event) => {
            const fits = { all: true, later: count++ > 0, sizes: String(event.data).includes('"Sizes"') }[loss];
            if (fits && !isStruck && struck < victims) isStruck = Reflect.set(window, "struck", ++struck);
            if (isStruck) event.stopImmediatePropagation();
          });
        }
      };
    },
    { loss, victims },
  );
  await app.open(linkTo(reference("step-joints", "Double step")));
}

/** Lets the seconds pass once that many workers have gone silent. */
async function waitOut(app: Holzfuge, silent: number, seconds: number): Promise<void> {
  await expect.poll(() => app.page.evaluate(() => Number(Reflect.get(window, "struck") ?? 0))).toBeGreaterThanOrEqual(silent);
  await app.page.clock.runFor(seconds * 1000);
}

const proposals = (app: Holzfuge) => app.page.locator(".proposals .card");

for (const [loss, fault] of [["all", "never starts"], ["later", "takes no job"]] as const) {
  test(`the page answers in place of a worker that ${fault}`, async ({ app }) => {
    await openWithLoss(app, loss, 100);
    await app.press("Propose sizes");
    await expect(async () => {
      await waitOut(app, 1, 11);
      await expect(proposals(app)).toHaveCount(4, { timeout: 2000 });
    }).toPass();
    await expect.poll(() => app.page.workers().length).toBe(0);
  });
}

test("a worker that goes silent over a job is replaced", async ({ app }) => {
  await openWithLoss(app, "sizes", 1);
  await app.press("Propose sizes");
  await waitOut(app, 1, 11);
  await expect(proposals(app)).toHaveCount(0);
  await waitOut(app, 1, 50);
  await expect(proposals(app)).toHaveCount(4);
  await expect.poll(() => app.page.workers().length).toBe(1);
});

test("the page answers a job over which two workers have gone silent", async ({ app }) => {
  await openWithLoss(app, "sizes", 2);
  await app.press("Propose sizes");
  await waitOut(app, 1, 61);
  await waitOut(app, 2, 301);
  await expect(proposals(app)).toHaveCount(4);
});

for (const [loss, words] of [["all", "could not be loaded"], ["later", "has stopped answering"]] as const) {
  test(`a reader of workbooks that ${words} is given up, and the next one reads`, async ({ app }) => {
    const workbook = readFileSync("tests/fixtures/exports/saf.xlsx");
    await openWithLoss(app, loss, 1);
    await app.upload("load_file", workbook);
    await waitOut(app, 1, 31);
    await expect(app.page.getByRole("alert")).toContainText(words);
    await app.upload("load_file", workbook);
    await expect(app.page.locator(".problems")).toContainText("several members");
  });
}
