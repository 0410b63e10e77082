// The dot plot, and the marker table of one group at a time.
import { chooser, el, fill, note, section } from "./dom.js";
import { dotPlot } from "./dots.js";
import { preview } from "./table.js";

/** `showGene` colours the embedding by a gene; it is absent if there is no embedding. */
export function markersSection({ markers, genes, unit }, showGene) {
  const { origin, dots, tables } = markers;
  const available = new Set(showGene ? genes.list.map((gene) => gene.id) : []);
  const body = el("div", { id: "marker-table" });
  const choose = (position) => {
    const { table, ids } = tables[position];
    const rowName = (name, row) =>
      available.has(ids[row])
        ? el("button.link", { type: "button", title: "Show on the embedding", onclick: () => showGene(ids[row]) }, name)
        : name;
    fill(body, preview(table, { rowName, corner: "gene" }));
  };
  const hasTables = tables.length > 0;
  if (hasTables) choose(0);
  const groups = tables.map((table) => table.group);
  return section(
    "markers",
    hasTables ? "Markers" : "Named genes",
    dots && dotPlot(dots, genes.scale, unit),
    el("div.controls.apart", null, hasTables && chooser("Markers of group", groups, choose), note(origin)),
    body,
  );
}
