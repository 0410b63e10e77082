// One embedding at a time, twice: coloured by an annotation, and by a gene.
import { chart } from "./chart.js";
import { chooser, el, fill, note, section } from "./dom.js";
import { count, number } from "./format.js";
import { levelLegend } from "./legend.js";
import { levelPaint, numberPaint, plainPaint } from "./paint.js";
import { COLOURS } from "./palette.js";
import { scatterOption } from "./scatter.js";
import { floats, geneValues, shorts } from "./vectors.js";

/** Gives the section, and a function that shows a gene by its id. */
export function embeddingsSection(experiment) {
  const { embeddings, colourings, genes, unit, drawn, columnCount } = experiment;
  const hasGenes = genes?.list.length > 0;
  const byGene = hasGenes && genePanel(genes);
  const panels = [(colourings.length > 0 || !hasGenes) && annotationPanel(experiment), byGene].filter(Boolean);
  const caption = el("div");
  const choose = latest(
    (position) => pointsOf(embeddings[position], experiment.drawnNames),
    (points, position) => {
      const lost = drawn - points.cells.length;
      const extent =
        drawn < columnCount
          ? `A sample of ${number(drawn)} of the ${count(columnCount, unit)} is drawn. Legends and the charts below count them all.`
          : `All ${count(drawn, unit)}.`;
      fill(
        caption,
        note(extent, lost > 0 && `Of these, ${number(lost)} lack coordinates.`, embeddings[position].origin),
      );
      for (const panel of panels) panel.update({ embedding: embeddings[position], points });
    },
  );
  choose(0);
  const names = embeddings.map((embedding) => embedding.name);
  const element = section(
    "embeddings",
    "Embeddings",
    el("div.controls", null, chooser("Embedding", names, choose), caption),
    el(
      "div.panels",
      null,
      panels.map((panel) => panel.element),
    ),
  );
  return { element, showGene: byGene?.showGene };
}

/** Loads and then shows a choice, unless a newer one was made meanwhile. */
function latest(load, show) {
  let newest = 0;
  return async (choice) => {
    const own = ++newest;
    const loaded = await load(choice);
    if (own === newest) show(loaded, choice);
  };
}

async function pointsOf(embedding, names) {
  const [x, y] = await Promise.all([floats(embedding.x), floats(embedding.y)]);
  const cells = Uint32Array.from(x.keys()).filter((cell) => Number.isFinite(x[cell]) && Number.isFinite(y[cell]));
  return { x, y, cells, names };
}

/** A plot that is drawn anew whenever its embedding or its paint changes. */
function plotPanel(id, control, ...captions) {
  const plot = chart();
  const legend = el("div.legend");
  const state = {};
  const update = (change) => {
    const { embedding, points, paint, title } = Object.assign(state, change);
    if (change.legend) fill(legend, change.legend);
    if (points && paint) {
      plot.show(`${embedding.name}, coloured by ${title}`, (...size) =>
        scatterOption(embedding.axes, points, paint, ...size),
      );
    }
  };
  return { element: el("div.panel", { id }, control, plot.element, legend, captions), update };
}

function annotationPanel({ colourings, groupings, uncoloured }) {
  const choose = latest(
    (position) => (colourings[position].levels.length > 0 ? shorts : floats)(colourings[position].values),
    (values, position) => {
      const colouring = colourings[position];
      const { name, levels } = colouring;
      if (levels.length === 0) {
        const paint = numberPaint(name, values, false);
        panel.update({ paint, title: name, legend: paint.legend });
        return;
      }
      const single = (chosen) => panel.update({ paint: levelPaint(colouring, values, chosen) });
      const repeats = levels.filter((level) => level.isReal).length > COLOURS.length;
      const legend = [
        levelLegend(levels, single),
        note(
          repeats && `After ${COLOURS.length} groups, colours come again in other shades.`,
          "Press a group to see it alone.",
        ),
      ];
      panel.update({ paint: levelPaint(colouring, values, -1), title: name, legend });
    },
  );
  const names = colourings.map((colouring) => colouring.name);
  const first = Math.max(0, names.indexOf(groupings[0]?.name));
  const panel = plotPanel(
    "by-annotation",
    names.length > 0 && chooser("Colour by", names, choose, first),
    note(uncoloured && `Not offered: ${uncoloured}.`),
  );
  if (names.length > 0) choose(first);
  else panel.update({ paint: plainPaint(), title: "nothing" });
  return panel;
}

function genePanel({ list, scale, origin }) {
  const choose = latest(geneValues, (values, gene) => {
    const paint = numberPaint(gene.label, values, true);
    const name = gene.id === gene.label ? gene.label : `${gene.label} (${gene.id})`;
    const legend = [paint.legend, note(`${name}: ${scale}, rounded to 255 steps.`)];
    panel.update({ paint, title: gene.label, legend });
  });
  const status = el("span.status", { role: "status" });
  const show = (gene) => {
    input.value = gene.label;
    status.textContent = "";
    choose(gene);
  };
  const exact = (text) => list.find((gene) => gene.id === text) ?? list.find((gene) => gene.label === text);
  const loose = (text) => list.find((gene) => gene.label.toLowerCase() === text.trim().toLowerCase());
  const input = el("input", {
    list: "gene-names",
    type: "search",
    spellcheck: false,
    autocomplete: "off",
    "aria-label": "Gene",
    onfocus: () => input.select(),
    oninput: () => exact(input.value) && choose(exact(input.value)),
    onchange: () => {
      const gene = exact(input.value) ?? loose(input.value);
      if (gene) show(gene);
      else status.textContent = input.value && "Not on this page; --genes adds a gene.";
    },
  });
  const options = list.map((gene) => el("option", { value: gene.label }));
  const control = el(
    "label.control",
    null,
    el("span", null, "Gene"),
    input,
    el("datalist", { id: "gene-names" }, options),
    status,
  );
  const panel = plotPanel("by-gene", control, note(origin));
  show(list[0]);
  const showGene = (id) => {
    show(exact(id));
    input.focus({ preventScroll: true });
    panel.element.scrollIntoView({ block: "nearest" });
  };
  return { ...panel, showGene };
}
