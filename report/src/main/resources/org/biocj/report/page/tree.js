// The structure of any object, as parts that unfold.
import { el, foldout, note } from "./dom.js";
import { summaryCards } from "./summaries.js";
import { preview } from "./table.js";

const LONGEST_INLINE_TEXT = 100;
const GLIMPSED_VALUES = 4;

export function nestedPreview(table) {
  return preview(table, { unfold: cellValue });
}

function tableWithSummaries(table) {
  return [table.rowCount > GLIMPSED_VALUES && table.summaries.length > 0 && summaryCards(table), nestedPreview(table)];
}

export function partList({ parts, note: remark }) {
  const items = parts.map((node, position) => el("li.branch", null, part(node, position === 0 && parts.length <= 2)));
  return [parts.length > 0 && el("ul", null, items), note(remark)];
}

function nodeContent(node) {
  return [
    node.text !== undefined && el("pre", null, node.text),
    node.table && tableWithSummaries(node.table),
    partList(node),
  ];
}

function isBrief({ table, parts, text = "" }) {
  return !table && parts.length === 0 && text.length <= LONGEST_INLINE_TEXT && !text.includes("\n");
}

/** The first values of a vector. */
function glimpse(table) {
  if (table?.columnCount !== 1) return null;
  const texts = table.rows.slice(0, GLIMPSED_VALUES).map(({ cells: [cell] }) => cell?.name ?? cell ?? "NA");
  const isShort = texts.join().length <= LONGEST_INLINE_TEXT;
  return isShort && el("code", null, [...texts, ...(table.rowCount > texts.length ? ["…"] : [])].join(", "));
}

function part(node, isOpen) {
  const heading = [
    el("b", null, node.name),
    el("span.type", null, node.type),
    el("span.size", null, node.size),
    glimpse(node.table),
  ];
  return isBrief(node)
    ? el("div.leaf", null, heading, node.text && el("code", null, node.text), node.note && el("em", null, node.note))
    : foldout(heading, () => nodeContent(node), isOpen);
}

/** The name of a cell's node is a short form of its value. */
function cellValue(node) {
  if (isBrief(node) && !node.note) return node.text ?? node.name;
  return foldout(node.name || node.size, () => [note(node.type, node.size), nodeContent(node)]);
}
