// Makes up small data sets and records what scran.js 3.0.2 says of them, for the class ScranAnswers.
// Usage, in a folder where `npm install scran.js@3.0.2` has run:
//   node PROJECT/testing/record-scran.mjs PROJECT/singlecell/src/test/resources/scran
// Each line of answers.txt is a name and its numbers. Matrices list one cell after another.
import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

const scran = await import(pathToFileURL("node_modules/scran.js/main/index.js"));
// Node's own fetch cannot load the WebAssembly file.
delete globalThis.fetch;
await scran.initialize({ numberOfThreads: 1, localFile: true });
const folder = process.argv[2];
const lines = [];

function keep(name, values) {
    const plain = Array.from(values.array ? values.array() : values);
    lines.push([name, ...plain.map(value => Number(value.toPrecision(11)))].join(" "));
    return plain;
}

let state = 1;
const uniform = () => (state = state * 48271 % 2147483647) / 2147483647;
const normal = () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const noisy = (rate, spread) => Math.floor(rate * Math.exp(spread * normal()));
const sparse = (rows, values) => scran.initializeSparseMatrixFromDenseArray(rows, values.length / rows, values, { layered: false });
function onHeap(values) {
    const array = scran.createFloat64WasmArray(values.length);
    array.set(values);
    return array;
}

function labels() {
    const genes = 90, types = 6, cellCount = 60;
    const base = times(genes, () => normal());
    // Two families of three alike types, so that fine-tuning has work to do.
    const families = times(2, () => base.map(level => level + 0.6 * normal()));
    const means = times(types, type => families[type % 2].map(level => Math.exp(level + 0.3 * normal())));
    const cells = sparse(genes, keep("cells", times(cellCount, cell => means[cell % types].map(rate => noisy(rate, 0.8))).flat()));
    const names = times(genes, gene => "g" + gene);
    const references = ["first", "second"].map((name, r) => {
        const labels = times(20, sample => sample % (types - r));
        // The second lacks ten of the cells' genes, has ten of its own, and lists them backwards.
        const own = times(genes, i => r ? genes + 9 - i : i);
        const samples = labels.map(label => own.map(gene => Math.round(1000 * Math.log1p(means[label][gene % genes] * Math.exp(0.3 * normal())))));
        keep(name, samples.flat());
        const ranks = samples.map(sample => sample.map(value => sample.filter(other => other < value).length + 1));
        const markers = times(types - r, high => times(types - r, low => {
            const lead = i => samples[high][i] - samples[low][i];
            return high == low ? [] : [[high, low, ...times(genes, i => i).sort((a, b) => lead(b) - lead(a)).slice(0, 25)].join("\t")];
        })).flat(2);
        const files = { "ranks.csv": ranks.map(sample => sample.join(",")), "markers.gmt": markers, "labels.csv": labels };
        const loaded = scran.loadLabelledReferenceFromBuffers(...Object.entries(files).map(([file, rows]) => {
            const bytes = gzipSync(rows.join("\n") + "\n");
            fs.writeFileSync(`${folder}/${name}-${file}.gz`, bytes);
            return new Uint8Array(bytes);
        }));
        const features = own.map(gene => "g" + gene);
        const built = scran.buildLabelledReference(names, loaded, features);
        const result = scran.labelCells(cells, built);
        const assigned = keep(name + ".label", result.predictedLabels());
        keep(name + ".scores", times(cellCount, cell => Array.from(result.scoresForCell(cell))).flat());
        return { loaded, features, built, assigned };
    });
    const all = part => references.map(reference => reference[part]);
    const integrated = scran.integrateLabelledReferences(names, all("loaded"), all("features"), all("built"));
    const both = scran.integrateCellLabels(cells, all("assigned"), integrated);
    // scran.js 3.0.2 scores label 0 of each reference, whatever was assigned, so only cells with those labels are judged.
    const judged = keep("both.cells", times(cellCount, cell => cell).filter(cell => all("assigned").every(own => own[cell] == 0)));
    keep("both.reference", judged.map(cell => both.predictedReferences()[cell]));
    keep("both.scores", judged.flatMap(cell => Array.from(both.scoresForCell(cell))));
}

function tags() {
    const tagCount = 16, cellCount = 120;
    const block = times(cellCount, cell => cell < 45 ? 0 : 1);
    const means = times(3, () => times(tagCount, () => Math.exp(2 + 1.5 * normal())));
    const counts = sparse(tagCount, keep("tags", times(cellCount, cell => {
        const depth = (cell % 17 ? 1 : 0.08) * Math.exp(0.3 * normal());
        return means[cell % 3].map((rate, tag) => noisy(depth * (tag > 1 ? rate : cell % 23 ? 4 : 90), 0.3));
    }).flat()));
    const metrics = scran.perCellAdtQcMetrics(counts, [times(tagCount, tag => tag < 2)]);
    keep("tags.controls", metrics.subsetTotals(0));
    const guides = scran.perCellCrisprQcMetrics(sparse(6, keep("guides", times(cellCount, cell =>
        times(6, guide => cell == 7 ? 0 : noisy(guide == cell % 6 && cell % 5 ? 80 : 1, 0.6))).flat())));
    keep("guides.maxIndex", guides.maxIndex());
    keep("guides.maxProportion", guides.maxProportions());
    for (const [name, options] of Object.entries({ whole: {}, blocked: { block } })) {
        const filters = scran.suggestAdtQcFilters(metrics, options);
        keep(`tags.${name}.detected`, filters.thresholdsDetected());
        keep(`tags.${name}.controls`, filters.thresholdsSubsetTotals(0));
        keep(`tags.${name}.discard`, filters.filter(metrics, options));
        const guideFilters = scran.suggestCrisprQcFilters(guides, options);
        keep(`guides.${name}.maxCount`, guideFilters.thresholdsMaxCount());
        keep(`guides.${name}.discard`, guideFilters.filter(guides, options));
    }
    keep("factors.median", scran.medianSizeFactors(counts));
    keep("factors.reference", scran.medianSizeFactors(counts, { reference: times(tagCount, tag => tag), priorCount: 3 }));
    keep("factors.grouped", scran.groupedSizeFactors(counts, times(cellCount, cell => cell % 3)));
    keep("factors.quick", scran.quickAdtSizeFactors(counts, { numberOfClusters: 3 }));
    const logs = scran.logNormCounts(counts);
    const set = times(tagCount, tag => tag >= 4 && tag < 11);
    for (const [name, options] of Object.entries({ plain: {}, scaled: { scale: true }, blocked: { block }, both: { block, scale: true } })) {
        const activity = scran.scoreFeatureSet(logs, set, options);
        keep(`set.${name}.weights`, activity.weights);
        keep(`set.${name}.scores`, activity.scores);
    }
}

function components() {
    const cellCount = 200, numberOfDims = 3;
    const batch = keep("batch", times(cellCount, cell => [0, 1, 1, 2, 1, 0, 2][cell % 7]));
    const points = keep("components", batch.flatMap((b, cell) =>
        times(numberOfDims, d => Number((normal() + [6 * (cell % 2), 3 * b, 2 * (b % 2)][d]).toFixed(3)))));
    const shape = { numberOfDims, numberOfCells: cellCount, approximate: false };
    keep("corrected", scran.mnnCorrect(points, batch, shape));
    keep("corrected.tuned", scran.mnnCorrect(points, batch,
        { ...shape, k: 6, numberOfMADs: 1, robustIterations: 1, robustTrim: 0.4, referencePolicy: "input" }));
    const other = keep("other", times(cellCount, () => Math.round(900 * normal())));
    keep("joined", scran.scaleByNeighbors([onHeap(points), onHeap(other)], cellCount, { approximate: false, neighbors: 9, weights: [1, 2] }));
}

fs.mkdirSync(folder, { recursive: true });
labels();
tags();
components();
fs.writeFileSync(`${folder}/answers.txt`, lines.join("\n") + "\n");
await scran.terminate();
