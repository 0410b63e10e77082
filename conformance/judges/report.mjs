// Uses the pages of ReportBrowserTest as a reader would, and compares what they show with R's expected.json.
// Usage: node report.mjs FOLDER
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { drawn, launch, open } from "./browser.mjs";

const folder = process.argv[2];
const R = JSON.parse(fs.readFileSync(path.join(folder, "expected.json")));
const browser = await launch();

async function check(name, width, steps) {
  const { page, problems } = await open(browser, path.join(folder, `${name}.html`), width);
  page.setDefaultTimeout(20_000);
  await steps(page);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, "the page scrolls sideways");
  assert.equal(await page.locator("img, script").count(), 4, "the data made elements");
  assert.deepEqual(problems, []);
  await page.close();
  console.log(name);
}

/** The page rounds to four significant digits. */
function near(shown, expected, tolerance = 6e-4) {
  assert.equal(shown.length, expected.length);
  expected.forEach((value, i) => {
    const got = Number.parseFloat(String(shown[i]).replaceAll(",", ""));
    assert.ok(Math.abs(got - value) <= tolerance * Math.abs(value) + 1e-9, `${shown} is not ${expected}`);
  });
}

const texts = (locator) => locator.allTextContents();
const rowsOf = (table) => table.locator("> tbody > tr").evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));
const numbers = (page, section, caption) => rowsOf(page.locator(`#${section} table`).filter({ has: page.locator("caption").getByText(caption, { exact: true }) }));
const card = (page, name) => page.locator(".card").filter({ has: page.getByRole("heading", { name, exact: true }) });
const plot = (page, title) => page.getByRole("img", { name: title, exact: true });

async function unfold(scope, text) {
  const summary = scope.locator("summary").filter({ hasText: text }).first();
  await summary.press("Enter");
  const content = summary.locator("xpath=following-sibling::div");
  await content.waitFor();
  return content;
}

/** The colour in which each of these points is drawn. */
function coloursAt(chart, points) {
  return chart.evaluate((element, wanted) => {
    const colours = new Map();
    for (const { data, itemStyle } of echarts.getInstanceByDom(element).getOption().series) {
      for (let i = 0; data instanceof Float32Array && i < data.length; i += 2) colours.set(`${data[i]} ${data[i + 1]}`, itemStyle.color);
    }
    return wanted.map((point) => colours.get(point.map(Math.fround).join(" ")));
  }, points);
}

async function tipAt(page, chart, point) {
  const [x, y] = await chart.evaluate((element, at) => echarts.getInstanceByDom(element).convertToPixel("grid", at), point);
  await chart.hover({ position: { x, y } });
  await chart.locator(".tip").waitFor();
  return (await texts(chart.locator(".tip div"))).at(-1);
}

/** Higher values must never be lighter. */
function assertShades(colours, values) {
  const lightness = (colour) => (colour.startsWith("#") ? 999 : colour.match(/\d+/g).slice(0, 3).reduce((sum, part) => sum + Number(part), 0));
  const shades = [...values.keys()].sort((a, b) => values[a] - values[b]).map((cell) => lightness(colours[cell]));
  assert.deepEqual(shades, shades.toSorted((a, b) => b - a));
  assert.ok(new Set(shades).size > 10);
}

await check("analysed", 1280, async (page) => {
  const { umap, tsne, type, types, lyz } = R.analysed;
  await plot(page, "UMAP, coloured by cluster").waitFor();

  // cell_type is the first of the choices.
  await page.getByLabel("Colour by", { exact: true }).press("Home");
  const byType = plot(page, "UMAP, coloured by cell_type");
  const colours = await coloursAt(byType, umap);
  assert.equal(new Set(colours).size, 3);
  assert.equal(new Set(colours.map((colour, cell) => colour + type[cell])).size, 3);
  assert.deepEqual(await texts(page.locator(".levels button")), Object.entries(types).map(([name, size]) => `${name}(${size})`));
  const swatch = await page.locator(".levels .swatch").first().evaluate((element) => element.style.background);
  assert.equal(`#${swatch.match(/\d+/g).map((part) => Number(part).toString(16).padStart(2, "0")).join("")}`, colours[type.indexOf("B cell")]);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Space");
  assert.deepEqual((await coloursAt(byType, umap)).map((colour, cell) => colour === colours[cell]), type.map((name) => name === "B cell"));

  await page.getByLabel("Colour by", { exact: true }).selectOption("sum");
  assertShades(await coloursAt(plot(page, "UMAP, coloured by sum"), umap), R.analysed.sum);

  const gene = page.getByLabel("Gene", { exact: true });
  assert.equal(await gene.inputValue(), "GENE007");
  await gene.fill("lyz");
  await gene.press("Enter");
  await page.getByLabel("Embedding", { exact: true }).selectOption("TSNE");
  const byGene = plot(page, "TSNE, coloured by LYZ");
  assertShades(await coloursAt(byGene, tsne), lyz);
  const highest = lyz.indexOf(Math.max(...lyz));
  near([(await tipAt(page, byGene, tsne[highest])).replace("LYZ: ≈ ", "")], [lyz[highest]]);
  near(await texts(page.locator("#by-gene .high")), [lyz[highest]]);
  await page.getByText("LYZ: the assay logcounts, as stored").waitFor();
  await gene.fill("XIST");
  await gene.press("Enter");
  await page.getByText("Not on this page").waitFor();

  await unfold(page.locator("#groups"), "Show the numbers");
  near((await numbers(page, "groups", "Sizes")).map((row) => row[1]), R.analysed.sizes);
  await page.getByLabel("Group by", { exact: true }).selectOption("donor");
  await unfold(page.locator("#groups"), "Show the numbers");
  near((await numbers(page, "groups", "detected")).flatMap((row) => row.slice(1)), R.analysed.detectedByDonor.flat());
  const boxes = await plot(page, "detected, by donor").evaluate((element) => echarts.getInstanceByDom(element).getOption().series[0].data);
  near(boxes.flatMap((box) => box.value), R.analysed.detectedByDonor.flatMap((box) => box.slice(1, -1)));

  await unfold(page.locator("#markers"), "Show the numbers");
  near((await numbers(page, "markers", "Mean"))[0].slice(1), R.analysed.namedMeans);
  near((await numbers(page, "markers", "Above zero"))[0].slice(1), R.analysed.namedShares.map((share) => 100 * share), 0.02);
  await page.getByLabel("Markers of group", { exact: true }).press("ArrowDown");
  const markers = await rowsOf(page.locator("#marker-table table"));
  assert.deepEqual(markers.map((row) => row[0]), R.analysed.markers);
  near(markers.map((row) => row[1]), R.analysed.changes, 6e-3);
  await page.locator("#marker-table .link").nth(2).press("Enter");
  await plot(page, `TSNE, coloured by ${R.analysed.markers[2]}`).waitFor();

  near(await texts(card(page, "sum").locator("dd")), R.analysed.summary);
});

await check("awkward", 360, async (page) => {
  const { hostile } = R;
  assert.deepEqual(await texts(page.locator(".levels .label")), hostile);
  await page.getByText("3 lack coordinates").waitFor();
  const byKind = page.locator("#by-annotation .chart");
  assert.equal(await tipAt(page, byKind, R.awkward.last), `${hostile[0]}: ${hostile[6]}`);
  const painted = await page.locator("#groups .chart").first().evaluate((element) =>
    echarts.getInstanceByDom(element).getZr().storage.getDisplayList(true).map((shape) => shape.style.text));
  for (const name of [hostile[1], hostile[5], hostile[6]]) assert.ok(painted.includes(`${name}\u200b`), name);
  assert.ok(painted.some((text) => text?.startsWith("{a}{b|c}")));

  await page.getByLabel("Gene", { exact: true }).fill(hostile[2]);
  await page.getByText(`${hostile[2]}: log2(1 + counts per 10,000) of the assay counts`).waitFor();
  assert.ok((await tipAt(page, page.locator("#by-gene .chart"), R.awkward.last)).startsWith(`${hostile[2]}: `));
  await unfold(page.locator("#markers"), "Show the numbers");
  near((await numbers(page, "markers", "Mean")).find((row) => row[0] === "__proto__").slice(1), R.awkward.means);
  await unfold(page.locator("#groups"), "Show the numbers");
  near((await numbers(page, "groups", "total count (computed)")).flatMap((row) => row.slice(1)), R.awkward.totals.flat());

  await page.getByLabel("Colour by", { exact: true }).selectOption("many");
  await page.locator(".levels button").nth(400).getByText("missing").waitFor();
  await page.getByLabel("Colour by", { exact: true }).selectOption("__proto__");
  await page.locator("#by-annotation").getByText("missing or infinite").waitFor();
  await page.getByLabel("Group by", { exact: true }).selectOption("many");
  await unfold(page.locator("#groups"), "Show the numbers");
  assert.deepEqual((await numbers(page, "groups", "Sizes")).slice(-2).map((row) => row[0]), ["340 smaller groups", "missing"]);
  await drawn(page);
});

await check("frame", 360, async (page) => {
  const table = page.locator("#preview table").first();
  const names = async () => (await rowsOf(table)).map((row) => row[0]);
  const sort = (name) => table.locator("th button").filter({ has: page.getByText(name, { exact: true }) }).press("Enter");
  assert.deepEqual((await rowsOf(table)).slice(0, 7).map((row) => row[2]), R.hostile);
  assert.deepEqual((await rowsOf(table)).slice(0, 6).map((row) => row[1]), ["10", "NA", "-2.5", "Inf", "9", "NaN"]);
  assert.deepEqual(await texts((await unfold(table, "101")).locator("td")), ["101", "102", "103", "104", "105", "106", "107"]);
  await table.locator("> tbody > tr:first-child > td:last-child summary").press("Enter");
  await table.locator(".leaf code").getByText(R.hostile[0]).waitFor();

  await sort("x");
  assert.deepEqual(await names(), R.frame.ascending.slice(0, 10));
  await sort("x");
  assert.equal(await table.locator("[aria-sort=descending] .name").textContent(), "x");
  assert.deepEqual(await names(), R.frame.descending.slice(0, 10));
  await page.getByRole("button", { name: "Next" }).press("Enter");
  await page.keyboard.press("Enter");
  assert.deepEqual(await names(), R.frame.descending.slice(20));
  await sort("grade");
  await page.getByRole("button", { name: "Next" }).press("Enter");
  assert.deepEqual(await names(), R.frame.byGrade.slice(10, 20));

  near(await texts(card(page, "x").locator("dd")), R.frame.summary);
  assert.match(await card(page, "x").textContent(), /1 missing · 2 NaN or infinite/);
});

await check("workspace", 1280, async (page) => {
  assert.match(await page.locator(".subtitle").textContent(), /0 features × 0 cells/);
  await page.getByLabel("Show", { exact: true }).press("Home");
  const coefficients = await unfold(await unfold(page, "fit"), "coefficients");
  near(await texts(coefficients.locator("td")), R.coefficients, 1e-6);
  await (await unfold(page, "itself")).getByText("the same as an object around it").waitFor();
  await (await unfold(page, "none")).getByText("No rows.").waitFor();
});

await browser.close();
