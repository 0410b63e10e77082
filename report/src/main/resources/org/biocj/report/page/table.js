// Tables: a preview that sorts and turns pages, and a plain one for the numbers behind a chart.
import { el, fill, levelLabel, scroller } from "./dom.js";
import { count, number } from "./format.js";

const PAGE_ROWS = 10;
const COLLATOR = new Intl.Collator("en", { numeric: true });

/** Options: `unfold` shows a nested cell, `rowName` a row's name, and `corner` heads the names. */
export function preview({ headers, rows, rowCount, columnCount }, options) {
  const { unfold = (node) => node.name, rowName = (name) => name, corner = "row" } = options;
  const body = el("tbody");
  const range = el("span", { role: "status" });
  let order = [...rows.keys()];
  let first = 0;

  const cell = (value, { isNumeric }) => {
    const content = value === null ? el("em", null, "NA") : typeof value === "string" ? value : unfold(value);
    return el(isNumeric ? "td.number" : "td", null, content);
  };
  const line = (row) =>
    el(
      "tr",
      null,
      el("th", { scope: "row" }, rowName(rows[row].name, row)),
      headers.map((header, column) => cell(rows[row].cells[column], header)),
    );
  const turnTo = (row) => {
    if (row < 0 || (row > 0 && row >= rows.length)) return;
    first = row;
    const end = Math.min(rows.length, first + PAGE_ROWS);
    fill(body, order.slice(first, end).map(line));
    range.textContent = `${number(first + 1)}–${number(end)} of ${number(rows.length)}`;
    back.ariaDisabled = String(first === 0);
    forth.ariaDisabled = String(end === rows.length);
  };
  const back = el("button.turner", { type: "button", onclick: () => turnTo(first - PAGE_ROWS) }, "Previous");
  const forth = el("button.turner", { type: "button", onclick: () => turnTo(first + PAGE_ROWS) }, "Next");

  const sortBy = (head, column) => {
    const direction = { none: "ascending", ascending: "descending", descending: "none" }[head.ariaSort];
    for (const other of heads) other.ariaSort = other === head ? direction : "none";
    order = [...rows.keys()];
    if (direction !== "none") order.sort(comparator(rows, headers[column], column, direction === "ascending" ? 1 : -1));
    turnTo(0);
  };
  const heads = [{ name: corner }, ...headers].map(({ name, type, isNumeric }, position) => {
    const onclick = () => sortBy(heads[position], position - 1);
    const button = el(
      "button.sorter",
      { type: "button", onclick },
      el("span.name", null, name),
      el("small", null, type),
    );
    return el(isNumeric ? "th.number" : "th", { scope: "col", "aria-sort": "none" }, button);
  });
  turnTo(0);

  const cuts = [
    rows.length < rowCount &&
      `The first ${number(rows.length)} of ${count(rowCount, "row")}; sorting orders only these.`,
    headers.length < columnCount && `The first ${number(headers.length)} of ${count(columnCount, "column")}.`,
    rowCount === 0 && "No rows.",
  ].filter(Boolean);
  return el(
    "div.preview",
    null,
    scroller("Table", el("table", null, el("thead", null, el("tr", null, heads)), body)),
    el(
      "div.pager",
      null,
      rows.length > PAGE_ROWS && [back, forth, range],
      cuts.length > 0 && el("span.cuts", null, cuts.join(" ")),
    ),
  );
}

/** Without a header, the rows' names are compared. Missing values and NaN, whose rank is 0, come last either way. */
function comparator(rows, header, column, sign) {
  if (header?.ranks.length > 0) {
    const { ranks } = header;
    return (a, b) => (ranks[a] === 0) - (ranks[b] === 0) || sign * (ranks[a] - ranks[b]);
  }
  const texts = rows.map(({ name, cells }) => (header ? (cells[column]?.name ?? cells[column]) : name));
  return (a, b) => (texts[a] === null) - (texts[b] === null) || sign * COLLATOR.compare(texts[a], texts[b]);
}

/** A row of texts for each of the things that have a label. */
export function numberTable(caption, labelled, heads, texts) {
  const line = ({ label, isReal = true }, row) =>
    el(
      "tr",
      null,
      el("th", { scope: "row" }, levelLabel({ label, isReal })),
      texts[row].map((text) => el("td.number", null, text)),
    );
  const head = el(
    "tr",
    null,
    el("td"),
    heads.map((name) => el("th.number", { scope: "col" }, name)),
  );
  const parts = [el("caption", null, caption), el("thead", null, head), el("tbody", null, labelled.map(line))];
  return scroller(caption, el("table.plain", null, parts));
}
