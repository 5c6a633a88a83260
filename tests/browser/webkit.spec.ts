// WebKitGTK, the engine of Safari on Linux. Playwright drives only its own build of it, so this speaks WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { serve } from "../../scripts/static-server.js";
import { type Json, expect, linkTo, reference, test } from "./holzfuge.js";

test.skip(process.platform !== "linux", "WebKitGTK's driver exists on Linux only");

const TAB = "\uE004";

async function freePort(): Promise<string> {
  const { url, close } = await serve(".", 0);
  close();
  return new URL(url).port;
}

test("WebKit opens a link, follows a key, sizes in the worker and keeps the project", async ({ site }, info) => {
  const port = await freePort();
  const home = Object.fromEntries(["CACHE", "CONFIG", "DATA"].map((kind) => [`XDG_${kind}_HOME`, info.outputPath(kind)]));
  // In a group of its own, so that the display and the browser end with it.
  const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], { detached: true, stdio: "ignore", env: { ...process.env, ...home } });
  await once(driver, "spawn");
  const send = async (path: string, body?: Json): Promise<Json> => {
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, body && { method: "POST", body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  try {
    await expect.poll(() => send("status").catch(() => undefined), { timeout: 30_000 }).toMatchObject({ ready: true });
    const session = `session/${(await send("session", { capabilities: { alwaysMatch: { timeouts: { implicit: 30_000 } } } })).sessionId}`;
    const find = async (value: string) => `${session}/element/${Object.values(await send(`${session}/element`, { using: "css selector", value }))[0]}`;
    const run = (script: string) => send(`${session}/execute/sync`, { script: `return ${script}`, args: [] });
    const utilisation = async () => Number(await run("document.querySelector('[data-check=end_shear_front]')?.dataset.utilisation"));

    await send(`${session}/url`, { url: site + linkTo(reference("step-joints", "Double step")) });
    const field = await find("[name=front_end_length]");
    await expect.poll(utilisation).toBeCloseTo(0.7055, 4);
    await send(`${field}/clear`, {});
    await send(`${field}/value`, { text: `500${TAB}` });
    await expect.poll(utilisation).toBeCloseTo((0.70549 * 640) / 500, 4);

    await run("document.querySelector('.headline > button').click()");
    await find(".proposals .card");

    await expect.poll(() => run("location.hash")).toBe("");
    await send(`${session}/refresh`, {});
    await find("[data-check]");
    await expect.poll(utilisation).toBeCloseTo((0.70549 * 640) / 500, 4);
  } finally {
    process.kill(-driver.pid!);
  }
});
