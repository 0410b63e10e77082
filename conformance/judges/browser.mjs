// Opens local pages in a headless Chromium: the one that CHROMIUM names, or else the one on the PATH.
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync"];

export function launch() {
  const onPath = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "chromium")).find(fs.existsSync);
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath, args: QUIET, chromiumSandbox: process.getuid?.() !== 0 });
}

/** The page, with `problems`: its errors, its dialogs, and each request but that for the file itself. */
export async function open(browser, file, width = 1280, height = 900) {
  const page = await browser.newPage({ viewport: { width, height }, offline: true });
  const address = pathToFileURL(file).href;
  const problems = [];
  page.on("request", (request) => request.url() === address || problems.push(`request: ${request.url()}`));
  page.on("pageerror", (error) => problems.push(`error: ${error.stack}`));
  page.on("console", (message) => message.type() === "error" && problems.push(`console: ${message.text()}`));
  page.on("dialog", (dialog) => problems.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  await page.goto(address);
  await drawn(page);
  return { page, problems };
}

/** Waits until each chart has its canvas, and the browser has painted it. */
export async function drawn(page) {
  await page.locator("footer").waitFor();
  await page.locator(".chart:not(:has(canvas))").first().waitFor({ state: "detached" });
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));
}
