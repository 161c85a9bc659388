// Times the page in Chromium: from opening it, and from a keystroke, to the painted solution.

import { statSync } from "node:fs";
import { ADDRESS, PAGE, launch, settled } from "./browser.js";

const KEYSTROKES = 21;

/** Each ideal ends where the keystroke puts an exponent. @type {[string, string, string][]} */
const PROBLEMS = [
  ["Three monomials, short", "ring: k[x,y,z]\nstyle: short", "x^2, xy, y^"],
  ["Four monomials, three methods", "ring: k[x,y,z]", "x^2z^2, xz^3, xy^4z, x^2y^3z^"],
  ["Polynomials, short", "ring: QQ[x,y,z,w]\nstyle: short", "xz-y^2, yw-z^2, xw-yz, x^"],
  ["Letters as exponents", "ring: k[x,y]\nstyle: short", "x^a y, x^b y^2, y^"],
];

/**
 * Runs in the page.
 * @returns {Promise<number>} the milliseconds from the next key to the frame after its solution
 */
function nextKeystroke() {
  const solution = /** @type {HTMLElement} */ (document.getElementById("solution"));
  return new Promise((resolve) => {
    addEventListener("keydown", ({ timeStamp }) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      observer.observe(solution, { childList: true });
    }, { once: true });
  });
}

const browser = await launch();
console.log(`The page has ${(statSync(PAGE).size / 1e6).toFixed(2)} MB.\n`);
console.log("| Problem | Opening, ms | Keystroke, median ms | Slowest, ms |\n| --- | --: | --: | --: |");
for (const [name, keys, ideal] of PROBLEMS) {
  const page = await browser.newPage();
  await page.goto(`${ADDRESS}#yaml=${encodeURIComponent(`${keys}\nideal: ${ideal}3\n`)}`);
  await settled(page);
  const opening = await page.evaluate(() => performance.now());
  const times = [];
  for (let stroke = 0; stroke < KEYSTROKES; stroke++) {
    await page.locator("#ideal").evaluate((/** @type {HTMLTextAreaElement} */ field) => {
      field.focus();
      field.setSelectionRange(field.value.length - 1, field.value.length);
    });
    const timed = page.evaluate(nextKeystroke);
    await page.evaluate(() => undefined);
    await page.keyboard.press(String(4 + (stroke % 3)));
    times.push(await timed);
  }
  times.sort((a, b) => a - b);
  const figures = [opening, times[KEYSTROKES >> 1], times.at(-1)].map((time) => time?.toFixed(0));
  console.log(`| ${name} | ${figures.join(" | ")} |`);
  await page.close();
}
await browser.close();
