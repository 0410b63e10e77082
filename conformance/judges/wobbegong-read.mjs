// Prints all that the wobbegong client finds at an address, one array to a line.
import { load } from "wobbegong";

async function get(url, headers = {}) {
  const response = await fetch(url, { headers });
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return response;
}
const json = async (url) => (await get(url)).json();
const range = async (url, start, end) =>
  new Uint8Array(await (await get(url, { Range: `bytes=${start}-${end - 1}` })).arrayBuffer());

function print(label, values) {
  // The client leaves R's missing double as a NaN, whose low word is 1954.
  const words = values instanceof Float64Array ? new Uint32Array(values.buffer) : null;
  const cells = Array.from(values, (x, i) => (x === null || (Number.isNaN(x) && words[2 * i] === 1954) ? "<NA>" : x));
  console.log(`${label}: ${cells.join("|")}`);
}

async function frame(label, x) {
  if (x === null) return;
  if (x.hasRowNames()) print(`${label} names`, await x.rowNames());
  for (const { name, type } of x.columnNames({ types: true })) print(`${label} ${name} ${type}`, await x.column(name));
}

async function experiment(x) {
  print("size", [x.numberOfRows(), x.numberOfColumns()]);
  await frame("rows", await x.rowData());
  await frame("columns", await x.columnData());
  for (const name of x.assayNames()) {
    const assay = await x.assay(name);
    for (let i = 0; i < assay.numberOfRows(); i++) {
      const row = await assay.row(i, { asDense: true });
      const cells = assay.type() === "boolean" ? row.map((cell) => (cell === 0 ? false : cell)) : row;
      print(`${name} ${assay.type()} ${assay.sparse()}`, cells);
    }
    for (const statistic of ["row_sum", "column_sum", "row_nonzero", "column_nonzero"]) {
      print(statistic, await assay.statistic(statistic));
    }
  }
  for (const name of x.reducedDimensionNames() ?? []) {
    const reduced = await x.reducedDimension(name);
    for (let i = 0; i < reduced.numberOfColumns(); i++) print(`${name} ${reduced.type()}`, await reduced.column(i));
  }
  for (const name of x.alternativeExperimentNames() ?? []) {
    print("alternative", [name]);
    await experiment(await x.alternativeExperiment(name));
  }
}

await experiment(await load(process.argv[2], json, range));
