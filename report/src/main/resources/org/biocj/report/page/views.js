// The sections of an experiment, and those of any other object.
import { el, foldout, note, section } from "./dom.js";
import { embeddingsSection } from "./embeddings.js";
import { count } from "./format.js";
import { groupsSection } from "./groups.js";
import { markersSection } from "./markers.js";
import { summaryCards } from "./summaries.js";
import { nestedPreview, partList } from "./tree.js";

export function sectionsOf({ structure, experiment }) {
  return (experiment ? experimentSections(experiment, structure) : objectSections(structure)).filter(Boolean);
}

export function subtitleOf({ structure, experiment }) {
  const { rowCount, columnCount, unit } = experiment ?? {};
  const size = experiment ? `${count(rowCount, "feature")} × ${count(columnCount, unit)}` : structure.size;
  return [structure.type, size].filter(Boolean).join(" · ");
}

function objectSections(node) {
  const { table, text, parts } = node;
  return [
    text !== undefined && section("value", "Value", el("pre", null, text)),
    table?.summaries.length > 0 && section("columns", "Columns", summaryCards(table)),
    table && section("preview", "Preview", nestedPreview(table)),
    (parts.length > 0 || node.note) && section("structure", table ? "Further parts" : "Structure", partList(node)),
  ];
}

function experimentSections(experiment, structure) {
  const embeddings = experiment.embeddings.length > 0 && embeddingsSection(experiment);
  return [
    contentsSection(experiment),
    embeddings?.element,
    experiment.groupings.length > 0 && groupsSection(experiment),
    experiment.markers && markersSection(experiment, embeddings?.showGene),
    annotationsSection(experiment),
    section("structure", "Structure", partList(structure)),
  ];
}

function contentsSection({ contents, notes }) {
  const entry = ({ term, values }) => [
    el("dt", null, term),
    el(
      "dd",
      null,
      values.map((value) => el("span.chip", null, value)),
    ),
  ];
  return section(
    "contents",
    "Contents",
    el("dl.contents", null, contents.map(entry)),
    notes.map((text) => note(text)),
  );
}

function annotationsSection({ columnData, rowData, unit }) {
  const block = (noun, table) =>
    table.columnCount > 0 && [
      el("h3", null, `Of the ${noun}s`),
      summaryCards(table),
      foldout("Show the table", () => nestedPreview(table)),
    ];
  const blocks = [block(unit, columnData), block("feature", rowData)].filter(Boolean);
  return blocks.length > 0 && section("annotations", "Annotations", ...blocks);
}
