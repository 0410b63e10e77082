// Times the page that benchmarks/report wrote, in a headless Chromium. Each time is a median, and ends with the paint.
import fs from "node:fs";
import { drawn, launch, open } from "../conformance/judges/browser.mjs";

const RUNS = 5;
const file = process.argv[2];
const browser = await launch();

async function measure(step, once) {
  const times = [];
  for (let run = 0; run < RUNS; run++) times.push(await once(run));
  console.log(`| ${step} | ${Math.round(times.sort((a, b) => a - b)[RUNS >> 1])} ms |`);
}

console.log(`| its size | ${(fs.statSync(file).size / 1e6).toFixed(1)} MB |`);
await measure("open it and draw all charts", async () => {
  const { page } = await open(browser, file);
  const time = await page.evaluate(() => performance.now());
  await page.close();
  return time;
});

const { page } = await open(browser, file);
await page.locator("#embeddings").scrollIntoViewIfNeeded();

/** Sets a control, and waits until the plot below it bears that name. */
async function change(label, value) {
  await drawn(page);
  return page.getByLabel(label, { exact: true }).evaluate(async (control, choice) => {
    const start = performance.now();
    const plot = control.closest(".panel").querySelector(".chart");
    const titled = new Promise((done) => new MutationObserver(done).observe(plot, { attributeFilter: ["aria-label"] }));
    control.value = choice;
    control.dispatchEvent(new Event("change"));
    await titled;
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    return performance.now() - start;
  }, value);
}

await measure("colour by 24 clusters", () => change("Colour by", "cluster"));
await measure("colour by 300 samples", () => change("Colour by", "sample"));
const genes = await page.locator("datalist option").evaluateAll((options) => options.map((option) => option.value));
await measure(`colour by one of its ${genes.length} genes`, (run) => change("Gene", genes[run + 1]));
await browser.close();
