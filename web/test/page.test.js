// Drives the built page in Chromium, from disk. HILBERTEX names the binary to compare it with.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync, statSync } from "node:fs";
import { after, before, test } from "node:test";
import { ADDRESS, PAGE, launch, settled } from "../browser.js";

const BINARY = process.env.HILBERTEX ?? "../target/debug/hilbertex";
const cli = (yaml, words) => execFileSync(BINARY, words.split(" "), { input: yaml, encoding: "utf8", stdio: "pipe", maxBuffer: 1 << 28 });
const link = (yaml) => `${ADDRESS}#yaml=${encodeURIComponent(yaml)}`;

let browser;
before(async () => {
  browser = await launch();
});
after(() => browser.close());

/** Each test also holds that the page asks for nothing, and that no script fails. */
function scenario(name, steps, options = {}) {
  test(name, async () => {
    const context = await browser.newContext({ permissions: ["clipboard-read", "clipboard-write"], ...options });
    const page = await context.newPage();
    const trouble = [];
    context.on("request", (request) => {
      const address = request.url();
      if (address.split("#")[0] !== ADDRESS && !/^(blob|data):/.test(address)) trouble.push(address);
    });
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("dialog", (dialog) => trouble.push(dialog.message()));
    await page.goto(ADDRESS);
    await settled(page);
    await steps(page);
    assert.deepEqual(trouble, []);
    await context.close();
  });
}

async function type(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await settled(page);
}

async function useYaml(page, yaml) {
  await page.getByLabel("YAML", { exact: true }).check();
  await type(page, "Problem file", yaml);
}

async function copied(page, format, part = "") {
  await page.getByLabel("Export").selectOption(part);
  await page.getByLabel("Format").selectOption(format);
  await page.evaluate(() => {
    document.getElementById("status").textContent = "";
    document.getElementById("copy").click();
  });
  await page.locator("#status", { hasText: /Copied|error/ }).waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function assertShows(page, yaml) {
  const [shown, wanted] = await page.evaluate((html) => {
    const parsed = Object.assign(document.createElement("article"), { innerHTML: html });
    return [document.getElementById("solution").innerHTML, parsed.innerHTML];
  }, cli(yaml, "solve - --to html --fragment"));
  assert.equal(shown, wanted);
}

test("the file can be mailed", () => assert.ok(statSync(PAGE).size < 3_000_000));

scenario("it opens with a solution, which follows the typing and the choices", async (page) => {
  await assertShows(page, "ring: k[x,y,z]\nideal: x^2, xy, y^3\nstyle: short");
  await type(page, "Ring", "a, b");
  await type(page, "Ideal", "");
  await page.getByLabel("Ideal", { exact: true }).pressSequentially("a^2, b^3\n# two powers\n");
  await settled(page);
  await assertShows(page, "variables: a, b\nideal: a^2, b^3\nstyle: short");
  await page.getByLabel("Style").selectOption("Full");
  await page.getByLabel("Method").selectOption("syzygy");
  await page.getByLabel("series").check();
  await settled(page);
  await assertShows(page, "variables: a, b\nideal: a^2, b^3\nmethod: syzygy\nfind: series");
});

scenario("an error shows its place and its hint, and leaves the text alone", async (page) => {
  await type(page, "Ideal", "x^2,  y*w ");
  assert.match(await page.locator("#messages").innerText(), /Error in the ideal: unknown variable w[^]*Hint: declare it/);
  assert.equal(await page.locator("#messages mark").innerText(), "w");
  assert.equal(await page.locator("#ideal").inputValue(), "x^2,  y*w ");
  assert.equal(await page.locator("#ideal").getAttribute("aria-invalid"), "true");
  assert.ok(await page.getByRole("button", { name: "Copy" }).isDisabled());
  await type(page, "Ideal", "y^2 - x^3");
  assert.match(await page.locator("#messages").innerText(), /affine: true[^]*YAML view/);
  await type(page, "Ideal", "x^2");
  assert.equal(await page.locator("#messages").innerText(), "");
});

scenario("a field changes only its own key", async (page) => {
  await useYaml(page, "# Mine\ntitle: One\nvariables: [x, y]\nideal: [x^2]\ndegrees: 3\n");
  await page.getByLabel("Fields").check();
  await type(page, "Ideal", "y^5");
  assert.equal(await page.locator("#yaml").inputValue(), "# Mine\ntitle: One\nvariables: [x, y]\nideal: y^5\ndegrees: 3\n");
});

scenario("every example gives the bytes of the command line", async (page) => {
  const files = readdirSync("../examples").filter((name) => name.endsWith(".yaml"));
  assert.ok(files.length > 20);
  for (const file of files) {
    const yaml = readFileSync(`../examples/${file}`, "utf8");
    await useYaml(page, yaml);
    await assertShows(page, yaml);
    for (const format of ["latex", "markdown", "json"]) {
      assert.equal(await copied(page, format), cli(yaml, `solve - --to ${format}`), `${file} as ${format}`);
    }
  }
});

scenario("numbers past 32 bits and long Gröbner bases are those of the command line", async (page) => {
  for (const kind of ["large", "rings", "objects", "parameters"]) {
    const expected = JSON.parse(readFileSync(`../tests/cases/${kind}/expected.json`, "utf8"));
    for (const name of Object.keys(expected).filter((name) => expected[name].problems)) {
      const yaml = readFileSync(`../tests/cases/${kind}/${name}.yaml`, "utf8");
      await useYaml(page, yaml);
      assert.equal(await copied(page, "json"), cli(yaml, "solve - --to json"), name);
    }
  }
  const powers = [2, 2, 2, 2, 2, 2].map((e, i) => `(a+${i}b+${i * i}c+${i ** 3 % 7}d+${2 ** i}e+f)^${e}+${"abcdef"[i]}^2`);
  const yaml = `ring: QQ[a..f]\nmethods: []\nideal: ${powers.join(", ")}`;
  await useYaml(page, yaml);
  assert.equal(await copied(page, "json"), cli(yaml, "solve - --to json"));
});

scenario("each example of the menu is solved", async (page) => {
  const count = await page.locator("#example option").count();
  assert.ok(count > 12);
  for (let index = 1; index < count; index++) {
    await page.getByLabel("Example", { exact: true }).selectOption({ index });
    await settled(page);
    await assertShows(page, await page.locator("#example").inputValue());
  }
});

scenario("one table is copied, and a handout is downloaded", async (page) => {
  const yaml = await page.locator("#yaml").inputValue();
  assert.equal(await copied(page, "latex", "rows"), cli(yaml, "table - --kind rows"));
  assert.equal(await copied(page, "csv", "betti"), cli(yaml, "table - --kind betti --to csv"));
  await page.getByLabel("Export").selectOption("");
  await page.getByLabel("Show", { exact: true }).selectOption("Handout");
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Download" }).click()]);
  assert.equal(file.suggestedFilename(), "statement.tex");
  assert.equal(readFileSync(await file.path(), "utf8"), cli(yaml, "solve - --show statement --to latex"));
});

scenario("the address holds the problem", async (page) => {
  await type(page, "Ideal", "(x, y)^2 ∩ (z)");
  const yaml = await page.locator("#yaml").inputValue();
  assert.equal(decodeURIComponent(page.url().split("#yaml=")[1]), yaml);
  await page.getByRole("button", { name: "Link" }).click();
  const shared = await page.evaluate(() => navigator.clipboard.readText());
  const other = await page.context().newPage();
  await other.goto(shared);
  await settled(other);
  assert.equal(await other.locator("#ideal").inputValue(), "(x, y)^2 ∩ (z)");
  await assertShows(other, yaml);
  await other.goto(`${ADDRESS}#yaml=ring%3A%E2%8`);
  await other.getByText("this link is damaged").waitFor();
});

scenario("text from a link stays text", async (page) => {
  const markup = "<img src=x onerror=alert(1)><script>alert(2)</script>";
  const statement = `${markup} [a](javascript:alert(3)) ![b](picture.png) $a <b> c$`;
  await page.goto(link(`title: ${markup}\nstatement: ${statement}\nring: k[x]\nideal: x\n`));
  await page.locator("#solution h1", { hasText: markup }).waitFor();
  assert.equal(await page.locator("#solution :is(img, script, b, a[href^='javascript'])").count(), 0);
  await page.goto(link(`ring: k[x]\nideal: x\n${markup}: 1\n`));
  await page.locator("#messages .excerpt", { hasText: "<img" }).waitFor();
  assert.equal(await page.locator("#messages :is(img, script)").count(), 0);
});

test("the security policy forbids requests and other scripts", async () => {
  const page = await browser.newPage();
  await page.goto(ADDRESS);
  const refused = await page.evaluate(() => new Promise((resolve) => {
    const directives = [];
    addEventListener("securitypolicyviolation", ({ effectiveDirective }) => {
      if (directives.push(effectiveDirective) === 2) resolve(directives.sort());
    });
    fetch("data:,").catch(() => {});
    document.body.append(Object.assign(document.createElement("script"), { text: "0" }));
  }));
  assert.deepEqual(refused, ["connect-src", "script-src-elem"]);
  await page.close();
});

scenario("Stop ends a long run, and so does an edit", async (page) => {
  const forms = Array.from({ length: 9 }, (_, i) => `(${[..."abcdefghi"].map((v, j) => `${((i + 2) ** j % 97) + 1}${v}`).join("+")})^3+${"abcdefghi"[i]}^3`);
  await type(page, "Ring", "QQ[a..i]");
  for (const end of [() => page.getByRole("button", { name: "Stop" }).click(), () => type(page, "Ideal", "a^2")]) {
    await page.getByLabel("Ideal", { exact: true }).fill(forms.join(", "));
    await page.getByText("Working…").waitFor();
    const closed = page.workers().map((worker) => new Promise((resolve) => worker.on("close", resolve)));
    assert.equal(closed.length, 1);
    await end();
    await Promise.all(closed);
    await settled(page);
  }
  await assertShows(page, "ring: QQ[a..i]\nideal: a^2\nstyle: short");
});

scenario("printing gives the solution alone, in black", async (page) => {
  await page.emulateMedia({ media: "print" });
  assert.equal((await page.locator("body").innerText()).trim(), (await page.locator("#solution").innerText()).trim());
  assert.equal(await page.evaluate(() => getComputedStyle(document.body).backgroundColor), "rgb(255, 255, 255)");
}, { colorScheme: "dark" });

scenario("a phone needs no sideways scrolling, and each control has a label", async (page) => {
  for (const label of ["Four monomials, by three methods", "A homework sheet", "Betti numbers"]) {
    await page.getByLabel("Example", { exact: true }).selectOption({ label });
    await settled(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360, label);
  }
  const unlabelled = await page.locator("input, select, textarea").evaluateAll((all) => all.filter((one) => one.labels.length === 0).length);
  assert.equal(unlabelled, 0);
}, { viewport: { width: 360, height: 740 } });

scenario("the keyboard reaches the ideal and the buttons", async (page) => {
  const reached = [];
  for (let presses = 0; presses < 22; presses++) {
    await page.keyboard.press("Tab");
    reached.push(await page.evaluate(() => document.activeElement.id));
  }
  for (const id of ["example", "ring", "ideal", "style", "method", "copy", "download", "print", "link"]) {
    assert.ok(reached.includes(id), id);
  }
});

scenario("an edit keeps the place of one who has scrolled", async (page) => {
  const yaml = "ring: k[x,y,z]\nideal: x^2z^2, xz^3, xy^4z, x^2y^3z\n";
  const place = () => page.evaluate(async () => {
    await new Promise((painted) => requestAnimationFrame(() => requestAnimationFrame(painted)));
    const blocks = [...document.getElementById("solution").children];
    return blocks.findIndex((block) => block.getBoundingClientRect().bottom > 0);
  });
  await useYaml(page, yaml);
  for (let screen = 0; screen < 6; screen++) {
    await page.evaluate(() => scrollBy(0, 500));
    await place();
  }
  const before = await place();
  await type(page, "Problem file", `${yaml}\n`);
  assert.ok(before > 10);
  assert.equal(await place(), before);
}, { viewport: { width: 1280, height: 800 } });
