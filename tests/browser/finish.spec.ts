// What a user meets beyond one calculation: sizing, proof, small screens, keyboards, paper, Firefox.
import { AxeBuilder } from "@axe-core/playwright";
import puppeteer from "puppeteer-core";
import { type Holzfuge, cases, expect, linkTo, pagesOf, projectIn, reference, test } from "./holzfuge.js";

const FILES = ["step-joints", "dowel-joints", "diaphragm-and-fire", "layered-joints"];

test("one click proposes sizes for all four shapes, and a second applies one", async ({ app }) => {
  await app.openCombinations();
  await app.press("Propose sizes");
  const cards = app.page.locator(".proposals .card");
  await expect(cards).toHaveText([/Front step/, /Breast step/, /Heel step/, /Double step/]);
  await cards.nth(3).getByRole("button", { name: "Apply" }).click();
  await expect(app.field("shape")).toHaveValue("double");
  await app.expectVerdict("passed");
  await expect(cards).toHaveCount(0);

  await app.enter({ "loads.0.v": 90 });
  await app.press("Propose sizes");
  await expect(cards.first()).toContainText("The sill must grow");
  await app.enter({ "loads.0.v": 9000 });
  await app.press("Propose sizes");
  await expect(cards.first()).toContainText("In the way: Sill: shear");
  await expect(cards.getByRole("button")).toHaveCount(0);
});

test("proposals follow the target utilisation, which the project keeps", async ({ app }) => {
  await app.open(linkTo(reference("step-joints", "Front step", { checks: { sill_shear: false } })));
  await app.press("Propose sizes");
  // The face has η = 0.693 at 50 mm: 0.99 at 35 mm, and 0.77 at 45 mm.
  const card = app.page.locator(".proposals .card").first();
  await expect(card).toContainText(/=\s35\smm/);
  await app.enter({ target_utilisation: 0.8 });
  await expect(card).toContainText(/=\s45\smm/);
  await expect(app.field("target_utilisation")).toBeFocused();
  await card.getByRole("button", { name: "Apply" }).click();
  await app.expectUtilisation("face", (0.69293 * 50) / 45);
  await app.page.reload();
  await expect(app.field("target_utilisation")).toHaveValue("0.8");
});

test("a chart opens beside a dimension and follows the input", async ({ app }) => {
  await app.openCombinations();
  await app.field("front_depth.chart").click();
  const chart = app.page.getByRole("img", { name: /Utilisation over Front depth/ });
  const picture = () => chart.evaluate((it: HTMLCanvasElement) => it.toDataURL());
  await expect.poll(async () => (await picture()).length).toBeGreaterThan(10_000);
  const before = await picture();
  await app.enter({ "loads.1.strut": 70 });
  await expect.poll(picture).not.toBe(before);
});

test("the verification page agrees with every source, and opens each example", async ({ app }) => {
  await app.open();
  await app.press("Verification");
  const main = app.page.locator("main");
  await expect(main).toContainText(/ (\d\d) of \1 published values agree/);
  await expect(main).toContainText("Rules that no published figure confirms");
  await main.locator(".example", { hasText: "70.55 %" }).getByRole("button").click();
  await app.expectUtilisation("end_shear_front", 0.7055, 0.0001);
});

test("a whole project prints with its overview first, in its own language, and its link reopens it", async ({ app }) => {
  await app.open(linkTo({ ...cases("diaphragm-and-fire"), author: "Office" }));
  await app.press("Preview the report");
  await app.press("Whole project");
  await app.page.getByText("Printout", { exact: true }).click();
  await app.enter({ "report.language": "de", "report.extent": "short", "report.scale": "fitted" });
  const pages = await app.print();
  expect(pages[0]).toMatch(/Übersicht der Positionen.*Uneven floor.*Wide joint/);
  for (const [i, page] of pages.entries()) expect(page).toMatch(new RegExp(`Reference cases.*Office.*Holzfuge.*Seite ${i + 1} von`));
  const href = await app.page.locator(".preview .way-back a").last().getAttribute("href");
  expect(projectIn(href!).positions).toMatchObject([{ name: "Wide joint", gap: 15 }]);
});

test("each layout of one print dialog has the whole report", async ({ app }) => {
  // A dialog sends `beforeprint` when it opens and `afterprint` when it closes, where each PDF sends both.
  await app.page.addInitScript(() => {
    const hush = (event: Event) => document.body.dataset.dialog && event.isTrusted && event.stopImmediatePropagation();
    for (const name of ["beforeprint", "afterprint"]) addEventListener(name, hush);
  });
  await app.openCombinations();
  await app.setPrintOptions({ extent: "detailed" });
  const whole = await app.print();
  expect(whole.length).toBeGreaterThan(2);
  await app.page.evaluate(() => {
    document.body.dataset.dialog = "open";
    dispatchEvent(new Event("beforeprint"));
  });
  for (let layout = 0; layout < 3; layout++) {
    expect(await app.print()).toEqual(whole);
    await expect(app.page.locator("#paper .report")).toHaveCount(1);
  }
  await app.enter({ "loads.0.strut": 500 });
  expect((await app.print())[0]).toContain("Fails");
  await app.page.evaluate(() => dispatchEvent(new Event("afterprint")));
  await expect(app.page.locator("#paper")).toBeEmpty();
});

test("the longest report of a step joint with three combinations has at most eight pages", async ({ app }) => {
  const loads = [
    { name: "Eigenlast", duration: "permanent", strut: 45, n: -10, m: 1, v: 5 },
    { name: "Schnee", duration: "medium", strut: 55, n: 10, m: 9, v: 10 },
    { name: "Wind", duration: "short", strut: 20, n: 5, m: 1, v: 60 },
  ];
  const [sill, strut] = ["GL24h", "GL28c"].map((grade) => ({ grade, width: 120, height: 280, k_h: true }));
  for (const shape of ["double", "heel"]) {
    const position = { shape, sill, strut: { ...strut, length: 9000, length_z: 8000 }, front_depth: 50, heel_depth: 55, front_end_length: 180, loads };
    await app.open(linkTo({ ...reference("step-joints", "Double step", position), report: { language: "de" }, overrides: { k_cr: 0.67 } }));
    await expect(app.field("shape")).toHaveValue(shape);
    expect((await app.print()).length).toBeLessThanOrEqual(8);
  }
});

for (const file of FILES) {
  test(`no formula or table of ${file} is cut by the margin`, async ({ app }) => {
    await app.open(linkTo({ ...cases(file), report: { language: "de" } }));
    await app.press("Preview the report");
    await app.press("Whole project");
    await expect(app.page.locator(".sheet")).toHaveCount(cases(file).positions.length + 1);
    const protruding = await app.page.evaluate(async () => {
      await document.fonts.ready;
      const parts = [...document.querySelectorAll(".report math, .report table.data, .report svg")];
      const sticksOut = (part: Element) => part.getBoundingClientRect().right > part.closest(".step, .sheet")!.getBoundingClientRect().right + 1;
      return parts.filter(sticksOut).map((part) => part.textContent);
    });
    expect(protruding).toEqual([]);
  });
}

async function expectAccessible(app: Holzfuge): Promise<void> {
  const { violations } = await new AxeBuilder({ page: app.page }).analyze();
  const serious = violations.filter((it) => it.impact === "serious" || it.impact === "critical");
  expect(serious.map((it) => `${it.id}: ${it.nodes[0].html.slice(0, 200)}`)).toEqual([]);
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth - innerWidth), "the page scrolls sideways").toBeLessThanOrEqual(0);
}

const screens = [
  { name: "on a desktop", colorScheme: "light", locale: "en-GB", viewport: { width: 1440, height: 900 } },
  { name: "on a phone, dark, in German", colorScheme: "dark", locale: "de-DE", viewport: { width: 375, height: 700 } },
  { name: "at 200 % zoom", colorScheme: "light", locale: "de-DE", viewport: { width: 720, height: 450 } },
] as const;

for (const { name, ...screen } of screens) {
  test.describe(name, () => {
    test.use(screen);
    // axe takes some seconds for each state.
    test.slow();

    test("every kind of position is accessible", async ({ app }) => {
      await app.open();
      for (const kind of ["step_joint", "dowel_joint", "diaphragm", "fire_joint", "screw_joint"]) {
        await app.enter({ add_position: kind });
        await app.bars.first().click();
        await app.page.locator(".headline > button").click();
        await expectAccessible(app);
      }
    });

    test("faults and the other pages are accessible", async ({ app }) => {
      await app.open(linkTo(reference("step-joints", "Front step")));
      await expectAccessible(app);
      await app.enter({ angle: "x", "loads.0.strut": -1 });
      await expectAccessible(app);
      await app.page.keyboard.press("ControlOrMeta+z");
      await app.upload("load_file", "name;duration;strut\nA;short;3");
      await app.field("import.placement").waitFor();
      await expectAccessible(app);
      for (const link of await app.page.locator("nav .pages button").all()) {
        await link.click();
        await expectAccessible(app);
      }
    });
  });
}

test("the question before a deletion and the deleted projects are accessible on a phone", async ({ app }) => {
  await app.page.setViewportSize({ width: 375, height: 700 });
  await app.open();
  await app.press("Project: Example project");
  await app.press("New project");
  await app.deleteProject();
  await app.press("Remove for good");
  await app.press("Delete project");
  await expectAccessible(app);
});

test("a joint is changed and its working opened by keyboard alone", async ({ app }) => {
  await app.open();
  const tabTo = async (selector: string) => {
    for (let i = 0; i < 150 && !(await app.page.evaluate((it) => document.activeElement?.matches(it), selector)); i++) await app.page.keyboard.press("Tab");
    await expect(app.page.locator(selector)).toBeFocused();
  };
  await tabTo('[name="front_depth"]');
  await app.page.keyboard.type("10");
  await app.expectVerdict("failed");
  await tabTo('[data-check="face"]');
  await app.page.keyboard.press("Enter");
  await expect(app.page.locator(".working")).toContainText("fails");
});

test("if the program stops, no verdict stays", async ({ page, site }) => {
  await page.goto(site);
  await page.locator("[data-verdict]").waitFor();
  await page.evaluate(() => reportError(new WebAssembly.RuntimeError("unreachable")));
  await expect(page.locator("[data-verdict]")).toHaveCount(0);
  await expect(page.getByRole("alert")).toContainText("Reload");
});

test("the page loads, calculates and prints in Firefox", async ({ site }) => {
  const firefox = await puppeteer.launch({ browser: "firefox", executablePath: process.env.FIREFOX, extraPrefsFirefox: { "intl.accept_languages": "en" } });
  try {
    const page = await firefox.newPage();
    await page.goto(site + linkTo(reference("step-joints", "Double step")));
    const utilisation = () => page.$eval('[data-check="end_shear_front"]', (bar) => Number(bar.getAttribute("data-utilisation"))).catch(() => NaN);
    await expect.poll(utilisation).toBeCloseTo(0.7055, 4);
    await page.locator('[name="front_end_length"]').fill("500");
    await expect.poll(utilisation).toBeCloseTo((0.70549 * 640) / 500, 4);
    const pdf = Buffer.from(await page.pdf({ format: "a4" }));
    const pages = pagesOf(pdf);
    for (const text of pages) expect(text).toContain("Holzfuge 0.");
    for (const text of ["Fails", "90.30 %", "(NA.163)", "bearing under the sill"]) expect(pages.join()).toContain(text);
  } finally {
    await firefox.close();
  }
});
