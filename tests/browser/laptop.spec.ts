// The page at 1366 × 768: what is in view, what is cut, and what a long table does to typing.
import { type Holzfuge, expect, linkTo, reference, test } from "./holzfuge.js";

test.use({ viewport: { width: 1366, height: 768 } });

const choices = (app: Holzfuge, path: string) =>
  app.field(path).locator("option:not([value=''])").evaluateAll((options) => options.map((it) => it.getAttribute("value")!));

/** Texts that are cut, that break within a word or that cover another, and whatever scrolls sideways. */
function blemishes(): string[] {
  const shown = (selector: string) => [...document.querySelectorAll<HTMLElement>(selector)].filter((it) => it.checkVisibility());
  const found = shown(".entry, .reading, nav, .viewport, .caption, th, button").filter((it) => it.scrollWidth > it.clientWidth + 1).map((it) => `cut: ${it.innerText.slice(0, 60)}`);
  const pen = document.createElement("canvas").getContext("2d")!;
  for (const box of shown(".entry select, .entry input[type=text]") as (HTMLInputElement | HTMLSelectElement)[]) {
    const text = "options" in box ? (box.selectedOptions[0]?.text ?? "") : box.value || box.placeholder;
    const style = getComputedStyle(box);
    pen.font = ("options" in box || box.value ? style : getComputedStyle(box, "::placeholder")).font;
    const room = box.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - ("options" in box ? 18 : 0);
    if (pen.measureText(text).width > room + 1) found.push(`cut: ${text} in ${box.name}`);
  }
  const words: { word: string; box: DOMRect }[] = [];
  for (const part of shown("nav .place, .caption, .unit, .flag label, legend, .entry th, .entry button, .bar")) {
    const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      for (const { 0: word, index } of walker.currentNode.textContent!.matchAll(/\p{L}+/gu)) {
        const range = new Range();
        range.setStart(walker.currentNode, index);
        range.setEnd(walker.currentNode, index + word.length);
        const boxes = [...range.getClientRects()];
        if (new Set(boxes.map((it) => Math.round(it.bottom))).size > 1) found.push(`broken: ${word}`);
        else if (boxes[0]) words.push({ word, box: boxes[0] });
      }
    }
  }
  const cover = (a: DOMRect, b: DOMRect) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 7;
  words.forEach((one, i) => found.push(...words.slice(0, i).filter((other) => cover(one.box, other.box)).map((other) => `${one.word} covers ${other.word}`)));
  return found;
}

for (const locale of ["de-DE", "en-GB"]) {
  test.describe(locale, () => {
    test.use({ locale });

    test("in every task the verdict, the drawing, the governing check and the loads are in view, and no label is cut", async ({ app, page }) => {
      test.slow();
      const found = new Set<string>();
      const look = async (what: string) => {
        await expect(app.verdict).toHaveAttribute("data-verdict", /passed|failed/);
        await page.evaluate(() => document.querySelectorAll(".entry, .reading").forEach((it) => it.scrollTo(0, 0)));
        const highest = await app.bars.evaluateAll((bars) => Math.max(...bars.map((it) => Number(it.getAttribute("data-utilisation")))));
        await expect(app.bars.first()).toHaveAttribute("data-utilisation", String(highest));
        const loads = await page.locator(".loads tbody tr").all();
        for (const part of [app.verdict, page.locator(".drawings canvas").first(), app.bars.first(), ...loads.slice(0, 1)]) {
          await expect(part, what).toBeInViewport({ ratio: 1 });
        }
        await page.evaluate(() => document.querySelectorAll("details").forEach((it) => (it.open = true)));
        for (const blemish of await page.evaluate(blemishes)) found.add(blemish);
      };
      await app.open();
      await page.locator(".gallery").getByRole("button", { name: /^(Close|Schließen)$/ }).click();
      await look("the first example");
      for (const task of await choices(app, "add_position")) {
        await app.enter({ add_position: task });
        await look(task);
        for (const template of task === "dowel_joint" ? await choices(app, "template") : []) {
          await app.enter({ template });
          await look(template);
        }
      }
      expect([...found]).toEqual([]);
    });
  });
}

test("each row shows its utilisation, the governing and the failing ones are marked, and a long name is whole", async ({ app, page }) => {
  const name = "LK 117: 1.35 G + 1.5 S (half-sided) + 0.9 W left";
  // The face and the end lengths are used in proportion to the strut force.
  const loads = [310, 31, 248].map((strut, row) => ({ name: row === 1 ? name : "", duration: "permanent", strut }));
  await app.open(linkTo(reference("step-joints", "Double step", { loads, checks: { sill_bending: false, sill_shear: false, strut: false } })));
  const highest = Number(await app.bars.first().getAttribute("data-utilisation"));
  for (const [row, share] of [2.05, 0.1, 1.55].entries()) await app.enter({ [`loads.${row}.strut`]: Math.round((310 * share) / highest) });
  const rows = page.locator(".viewport tbody tr");
  await expect(rows.locator(".eta")).toHaveText([/^▸2\.0\d✗$/, /^0\.\d\d$/, /^1\.5\d✗$/]);
  await expect(rows).toHaveClass(["governing failing", "", "failing"]);
  expect(await page.evaluate(blemishes)).toEqual([]);
});

test("a field with the focus has a line of help with its clause", async ({ app, page }) => {
  await app.openCombinations();
  for (const [path, help] of Object.entries({ front_depth: /h\/4.*NA\.160/, "loads.1.duration": /shortest load/, "loads.2.v": /design value/, bolt: /held in place/ })) {
    await app.field(path).focus();
    await expect(page.locator(".help:visible")).toHaveText(help);
    await expect(app.field(path)).toHaveAccessibleDescription(help);
  }
});

test("the first example has load cases, whose combinations follow the strut", async ({ app, page }) => {
  await app.open();
  // The end length S cos 40° / (b k_cr f_v,d) against 300 mm, with S = 1.35 · 14 + 1.5 s and k_mod = 0.9.
  const end = (snow: number) => ((1.35 * 14 + 1.5 * snow) * 1000 * Math.cos((40 * Math.PI) / 180)) / (160 * ((2 * 0.9) / 1.3)) / 300;
  await app.expectUtilisation("end_shear_front", end(11));
  await app.enter({ "load_cases.1.strut": 60 });
  await app.expectUtilisation("end_shear_front", end(60));
  await app.expectVerdict("failed");
  await page.getByText("Combinations derived from them").click();
  await expect(page.locator(".derived tr.marked")).toContainText(/1\.35 g \+ 1\.5 s\s*108\.90.*✗/);
  expect((await app.print()).join()).toContain("1.35 g + 1.5 s");

  await app.paste("load_cases.0.strut", "14\n110");
  await expect(page.getByRole("alert")).toContainText("takes one number");
  await app.press("Add load case");
  await expect(app.field("load_cases.3.name")).toBeFocused();
  for (let left = 4; left > 0; left--) await app.press("Remove load case 1");
  await app.expectVerdict("invalid");
});

test("a long sweep withdraws the verdict at once, and only the last keystroke's result comes back", async ({ app, page }) => {
  const loads = Array.from({ length: 20_000 }, (_, i) => ({ duration: "short", n: i === 12_345 ? [15, 30, 15] : [5, 10, 5] }));
  await app.open(linkTo(reference("dowel-joints", "Double shear", { loads })));
  await app.expectUtilisation("total", 0.7695);
  const seen = await app.field("pattern.rows").evaluate(async (input: HTMLInputElement) => {
    const state = () => `${document.querySelector("[data-verdict]")!.getAttribute("data-verdict")} ${document.querySelectorAll("[data-check]").length} ${document.querySelectorAll(".verdict progress").length}`;
    const states = [];
    for (const rows of ["4", "3", "1"]) {
      input.value = rows;
      input.dispatchEvent(new Event("input"));
      await new Promise((resolve) => setTimeout(resolve));
      states.push(state());
    }
    return states;
  });
  expect(seen).toEqual(Array(3).fill("pending 0 1"));
  // One row of fasteners in place of two doubles the reference value.
  await app.expectUtilisation("total", 2 * 0.7695);
  await app.expectVerdict("failed");
  await app.enter({ "loads.1.n.0": 30, "loads.1.n.1": 60, "loads.1.n.2": 30 });
  await app.expectUtilisation("total", 4 * 0.7695);
  await expect(page.locator(".viewport .governing")).toHaveAttribute("aria-rowindex", "3");

  const printed = await app.field("pattern.rows").evaluate((input: HTMLInputElement) => {
    input.value = "2";
    input.dispatchEvent(new Event("input"));
    dispatchEvent(new Event("beforeprint"));
    return document.querySelector("#paper .verdict")!.textContent;
  });
  expect(printed).toContain("1.54");
});
