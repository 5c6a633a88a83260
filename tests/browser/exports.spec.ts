// Frame programs' exports and workbooks on the page. The forces are those of the sample files.
import { readFileSync } from "node:fs";
import { type Holzfuge, expect, linkTo, test } from "./holzfuge.js";

const sample = (name: string) => readFileSync(`tests/fixtures/exports/${name}`);
const project = JSON.parse(sample("step.json").toString());
const step = linkTo(project);

function drop(app: Holzfuge, files: Record<string, Buffer | string>): Promise<void> {
  const contents = Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]] as const);
  return app.page.evaluate((contents) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of contents) dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
    document.querySelector("main")!.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, contents);
}

test("a dropped workbook ends in a printed report, and only then is its reader fetched", async ({ app }) => {
  const asked: string[] = [];
  app.page.on("request", (request) => asked.push(request.url()));
  await app.open(step);
  await app.expectVerdict("passed");
  expect(asked.filter((url) => url.includes("workbook"))).toEqual([]);
  await drop(app, { "hall.xlsx": sample("saf.xlsx") });
  await expect(app.page.locator(".problems")).toContainText("several members (S1, S2)");
  await app.enter({ "import.member": "S1", "import.end": "start", "import.duration": "short" });
  await expect(app.page.locator("main")).toContainText(/export of SAF.*ResultInternalForce1D/s);
  await app.press("Apply");
  await expect(app.field("loads.0.strut")).toHaveValue("36.50");
  await app.expectVerdict("passed");
  expect((await app.print()).join(" ")).toMatch(/K1 36\.50/);
});

test("the page's own program holds no workbook reader", async ({ app }) => {
  await app.open();
  const hasReader = async (selector: string) => {
    const address = await app.page.locator(selector).evaluate((link: HTMLLinkElement) => link.href);
    return (await (await app.page.request.get(address)).body()).includes("sharedStrings.xml");
  };
  expect([await hasReader("link[rel=preload][type$=wasm]"), await hasReader("#workbook-wasm")]).toEqual([false, true]);
});

test("a damaged workbook is refused, and the next ones are read", async ({ app }) => {
  await app.open(step);
  await drop(app, { "cut.xlsx": sample("saf.xlsx").subarray(0, 3000) });
  await expect(app.page.getByRole("alert")).toContainText("cut.xlsx: The workbook is damaged");
  await app.expectVerdict("passed");
  for (const name of ["sap2000.xls", "sap2000.ods"]) {
    await app.upload("load_file", sample(name));
    await app.enter({ "import.member": 3, "import.duration": "short" });
    await app.press("Apply");
    await expect(app.field("loads.0.strut")).toHaveValue("44.50");
    await app.press("Undo");
  }
});

test("one file for each load case feeds strut and sill, and the next export takes one click", async ({ app }) => {
  const file = (strut: number, sill: number) =>
    `Member;Node;Location;Forces [kN];\nNo.;No.;x [m];N;Vz\n1;1;0;${-strut};0\n;2;3;${1 - strut};0\n2;1;0;${sill};2\n;3;5;${sill};-2`;
  await app.open(linkTo({ ...project, positions: [{ ...project.positions[0], forces_at: "right" }] }));
  const picked = Object.entries({ "LC1.csv": file(20, 15), "LC2.csv": file(25, 19) });
  await app.field("load_file").setInputFiles(picked.map(([name, text]) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) })));
  await app.enter({ "import.member": 1, "import.end": "start", "import.parts.sill.member": 2, "import.parts.sill.end": "start" });
  await expect(app.page.locator(".problems")).toContainText("not factored");
  await app.enter({ "import.actions.0": "permanent", "import.actions.1": "snow" });
  await app.press("Apply");
  await expect(app.field("load_cases.1.n")).toHaveValue(/^19/);
  await expect(app.bar("face")).toContainText("1.35 LC1 + 1.5 LC2");

  await expect.poll(async () => (await app.storedProjects()).at(-1)?.positions[0].load_source?.parts.length).toBe(2);
  await app.page.reload();
  await app.bar("face").waitFor();
  await drop(app, { "LC1.csv": file(20, 15), "LC2.csv": file(30, 19) });
  // 1.35 × 20 + 1.5 × 25, and then with 30.
  await expect(app.page.getByRole("row", { name: /max Strut/ })).toContainText(/64\.50.*72\.00/);
  await expect(app.page.getByRole("row", { name: /max N/ })).toHaveCount(0);
  await app.press("Apply");
  await expect(app.field("load_cases.1.strut")).toHaveValue(/^30/);
});

test("a force without a place waits for the user's word", async ({ app }) => {
  await app.open(linkTo(JSON.parse(sample("splice.json").toString())));
  await app.upload("load_file", sample("shear-on-a-splice.csv"));
  await app.enter({ "import.duration": "short" });
  await expect(app.page.locator(".problems")).toContainText("no place for 150.00");
  await app.enter({ "import.4.role": "ignored", "import.positive": "tension" });
  await app.press("Apply");
  await expect(app.field("loads.0.total")).toHaveValue("2.00");
});

test("a doubtful encoding is remarked on, and another is chosen", async ({ app }) => {
  await app.open(step);
  await app.upload("load_file", Buffer.from("Name;Strebe\n\xd1\xed\xe5\xe3;5", "latin1"));
  await app.enter({ "import.duration": "short" });
  await expect(app.page.locator("main")).toContainText("encoding is doubtful");
  await app.enter({ "import.encoding": "windows-1251" });
  await expect(app.page.locator("main")).not.toContainText("doubtful");
  await app.press("Apply");
  await expect(app.field("loads.0.name")).toHaveValue("Снег");
});

test("a long table shows its progress", async ({ app }) => {
  await app.open(step);
  const seen = await app.page.evaluateHandle(() => {
    const values = new Set<number>();
    const look = () => {
      const bar = document.querySelector<HTMLProgressElement>(".notice progress");
      if (bar) values.add(bar.value);
    };
    new MutationObserver(look).observe(document.body, { subtree: true, childList: true, attributes: true });
    return values;
  });
  await app.upload("load_file", "name;duration;strut\n" + "combination;short;12.5\n".repeat(10_000));
  await expect(app.page.locator("main")).toContainText("Combinations read: 10000");
  expect(await seen.evaluate((values) => values.size)).toBeGreaterThan(1);
  await expect(app.page.locator(".notice progress")).toHaveCount(0);
});

test("the page asks for what would change a force: the sign, a unit, the start of a member", async ({ app }) => {
  const problems = app.page.locator(".problems");
  await app.open(step);
  await drop(app, { "own.csv": "Stab;Kombination;KLED;N;V [kip]\n4;g+s;kurz;10;0" });
  await expect(problems).toContainText("Choose the unit");
  await app.enter({ "import.3.unit": "kip" });
  await expect(problems).toContainText("whether tension or compression");
  await expect(app.page.getByRole("button", { name: "Apply" })).toBeDisabled();
  await app.enter({ "import.positive": "compression" });
  await app.press("Apply");
  await expect(app.field("loads.0.strut")).toHaveValue(/^44\.48/);

  await drop(app, { "sorted.tsv": readFileSync("tests/fixtures/misread/staad-sorted.tsv") });
  await expect(problems).toContainText("Which node is the start");
  await app.enter({ "import.duration": "short", "import.start_node": 3 });
  await expect(problems).toContainText("in tension");
  await app.enter({ "import.start_node": 8 });
  await app.press("Apply");
  await expect(app.field("loads.0.strut")).toHaveValue("30.00");
});

test("merged cells and hidden sheets reach the page from its reader", async ({ app }) => {
  await app.open(step);
  await drop(app, { "office.ods": readFileSync("tests/fixtures/misread/office.ods") });
  await expect(app.page.getByLabel("Old (hidden)")).not.toBeChecked();
  await app.enter({ "import.sheets.1": true });
  await app.press("Apply");
  // 30 kip.
  await expect(app.field("loads.2.strut")).toHaveValue(/^133\.4/);
});
