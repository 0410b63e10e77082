// Does in scran.js 4.1 what `biocj analyze --full` does, and prints each step's seconds. Needs Node 24.
// Usage: node time-scran.mjs FOLDER FILE.h5    FOLDER holds the node_modules with scran.js.
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [folder, file] = process.argv.slice(2);
const scran = await import(pathToFileURL(createRequire(join(folder, "index.js")).resolve("scran.js")));
await scran.initialize({ numberOfThreads: availableParallelism(), localFile: true });

let since = performance.now();
function done(step) {
  const now = performance.now();
  console.log(`${step}\t${(now - since) / 1000}`);
  since = now;
}

const all = scran.initializeMatrixFromHdf5(file, "matrix");
const symbols = new scran.H5DataSet(file, "matrix/features/name", { load: true }).values;
done("read");
const quality = scran.perCellRnaQcMetrics(all, [Uint8Array.from(symbols, (symbol) => symbol.startsWith("MT-"))]);
const logValues = scran.normalizeCounts(scran.filterCells(all, scran.suggestRnaQcFilters(quality).filter(quality)));
done("quality");
const features = scran.chooseHvgs(scran.modelGeneVariances(logValues), { number: 2000 });
done("genes");
const components = scran.runPca(logValues, { features, numberOfPCs: 25 });
done("components");
const index = scran.buildNeighborSearchIndex(components, { approximate: true });
const neighbors = scran.findNearestNeighbors(index, 10);
done("neighbours");
const clusters = scran.clusterGraph(scran.buildSnnGraph(neighbors), { method: "multilevel" }).membership();
done("clusters");
scran.scoreMarkers(logValues, clusters);
done("markers");
scran.runUmap(index);
done("UMAP");
scran.runTsne(index);
done("t-SNE");
await scran.terminate();
