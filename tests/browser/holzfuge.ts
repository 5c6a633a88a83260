// The page object, and the fixtures that serve dist/ from a sub-path.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { serve } from "../../scripts/static-server.js";

export { expect };

// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Json = any;

export const cases = (file: string): Json => JSON.parse(readFileSync(`cases/${file}.json`, "utf8"));
export const linkTo = (project: Json): string => "#v1=" + deflateRawSync(JSON.stringify(project)).toString("base64url");
export const projectIn = (url: string): Json => JSON.parse(inflateRawSync(Buffer.from(url.split("#v1=")[1], "base64url")).toString());

/** A project with one reference position. */
export function reference(file: string, name: string, changes: Json = {}): Json {
  const project = cases(file);
  return { ...project, positions: [{ ...project.positions.find((it: Json) => it.name === name), ...changes }] };
}

export class Holzfuge {
  readonly verdict: Locator;
  readonly bars: Locator;
  readonly positions: Locator;

  constructor(
    readonly page: Page,
    readonly site: string,
  ) {
    this.verdict = page.locator("[data-verdict]");
    this.bars = page.locator("[data-check]");
    this.positions = page.locator("nav .list button");
  }

  async open(fragment = ""): Promise<this> {
    await this.page.goto(this.site + fragment);
    await this.page.locator("#app").waitFor();
    return this;
  }

  /** Opens the example with a step joint under three combinations in place of its own, which has load cases. */
  async openCombinations(): Promise<this> {
    await this.open();
    await this.enter({ add_position: "step_joint" });
    await this.positions.first().click();
    await this.press("Delete");
    await this.field("loads.0.strut").waitFor();
    return this;
  }

  /** Picks a picture in the gallery of the first visit. */
  async start(task: string): Promise<this> {
    await this.open();
    await this.page.locator(`[data-task="${task}"]`).click();
    return this;
  }

  field(path: string): Locator {
    return this.page.locator(`[name="${path}"]`);
  }

  /** Types, picks or ticks, as each field needs. */
  async enter(values: Record<string, string | number | boolean>): Promise<void> {
    for (const [path, value] of Object.entries(values)) {
      const field = this.field(path);
      await field.evaluate((it) => it.closest("details")?.setAttribute("open", ""));
      if (typeof value === "boolean") await field.setChecked(value);
      else if (await field.evaluate((it) => it.tagName === "SELECT")) await field.selectOption(String(value));
      else await field.fill(String(value));
    }
  }

  press(name: string): Promise<void> {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  bar(id: string): Locator {
    return this.page.locator(`[data-check="${id}"]`);
  }

  async expectUtilisation(id: string, expected: number, tolerance = 1e-3 * expected + 1e-9): Promise<void> {
    const deviation = async () => Math.abs(Number(await this.bar(id).getAttribute("data-utilisation")) - expected);
    await expect.poll(deviation, { message: id }).toBeLessThanOrEqual(tolerance);
  }

  async expectVerdict(status: "passed" | "failed" | "invalid" | "pending"): Promise<void> {
    await expect(this.verdict).toHaveAttribute("data-verdict", status);
    if (status === "invalid" || status === "pending") await expect(this.bars).toHaveCount(0);
  }

  async copyLink(): Promise<string> {
    await this.press("Copy link");
    return this.field("link").inputValue();
  }

  async download(button: string): Promise<string> {
    const download = this.page.waitForEvent("download");
    await this.press(button);
    return readFileSync(await (await download).path(), "utf8");
  }

  upload(field: string, content: string | Buffer): Promise<void> {
    return this.field(field).setInputFiles({ name: "upload", mimeType: "text/plain", buffer: Buffer.from(content) });
  }

  /** Pastes through the real clipboard. */
  async paste(path: string, text: string): Promise<void> {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.field(path).focus();
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await this.page.keyboard.press("ControlOrMeta+v");
  }

  /** From the overview. */
  async deleteProject(): Promise<void> {
    await this.press("Delete project");
    await this.press("Yes, delete");
  }

  /** Leaves no room in local storage. */
  fillStorage(): Promise<void> {
    return this.page.evaluate(() => {
      for (let size = 1 << 22, i = 0; size >= 1; ) {
        try {
          localStorage.setItem(`filler${i++}`, "x".repeat(size));
        } catch {
          size >>= 1;
        }
      }
    });
  }

  storedProjects(): Promise<Json[]> {
    const isProject = (key: string) => key.startsWith("holzfuge.project.");
    const all = this.page.evaluate(() => Object.entries(localStorage));
    return all.then((entries) => entries.filter(([key]) => isProject(key)).sort().map(([, text]) => JSON.parse(text)));
  }

  /** Sets them in the preview, and returns to the position. */
  async setPrintOptions(options: Record<string, string | number | boolean>): Promise<void> {
    const position = await this.page.locator('nav .list [aria-pressed="true"]').elementHandle();
    await this.press("Preview the report");
    await this.page.getByText("Printout", { exact: true }).click();
    await this.enter(Object.fromEntries(Object.entries(options).map(([key, value]) => [`report.${key}`, value])));
    await position?.click();
  }

  /** The text of each page of the browser's own printout. */
  async print(): Promise<string[]> {
    return pagesOf(await this.page.pdf({ preferCSSPageSize: true }));
  }
}

export function pagesOf(pdf: Buffer): string[] {
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input: pdf, maxBuffer: 1 << 28 }).toString();
  return text.split("\f").slice(0, -1).map((page) => page.replace(/\s+/g, " "));
}

export const test = base.extend<{ app: Holzfuge }, { site: string }>({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await serve(process.env.DIST ?? "dist", 0, "/some/folder/");
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  // Every test also proves that nothing panics and no other host is asked for anything.
  app: async ({ page, site }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("request", (request) => /^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()) || faults.push(request.url()));
    await use(new Holzfuge(page, site));
    expect(faults).toEqual([]);
  },
});
