// Opens the built page in Chromium, for the tests and the benchmark.

import { existsSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

/** @import { Browser, Page } from "playwright-core" */

/** The file that `web/build` has made. */
export const PAGE = resolve(process.env.PAGE ?? "../hilbertex.html");
export const ADDRESS = pathToFileURL(PAGE).href;

/** @returns {Promise<Browser>} */
export function launch() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const executablePath = process.env.CHROMIUM ?? paths.find(existsSync);
  if (!executablePath) {
    throw new Error("Chromium is not on the PATH; install it, or name it in CHROMIUM");
  }
  return chromium.launch({ executablePath });
}

/**
 * @param {Page} page
 * @returns {Promise<void>}
 */
export function settled(page) {
  return page.locator('#solution[aria-busy="false"]').waitFor({ state: "attached" });
}
