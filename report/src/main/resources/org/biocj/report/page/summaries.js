// A card for each column of a table: a histogram and quartiles, or its most frequent values.
import { el, foldout, levelLabel, note } from "./dom.js";
import { count, number } from "./format.js";

const FIRST_CARDS = 12;

export function summaryCards({ summaries, flatCount, rowCount }) {
  const cards = (some) =>
    el(
      "div.cards",
      null,
      some.map((summary) => card(summary, rowCount)),
    );
  const rest = summaries.slice(FIRST_CARDS);
  return [
    summaries.length > 0 && cards(summaries.slice(0, FIRST_CARDS)),
    rest.length > 0 && foldout(`Summaries of ${count(rest.length, "more column")}`, () => cards(rest)),
    summaries.length < flatCount &&
      note(`Only the first ${number(summaries.length)} of ${count(flatCount, "column")} are summarized.`),
  ];
}

function card({ name, type, missing, notFinite, distinct, numbers, common, text }, rowCount) {
  const tallies = [
    distinct !== undefined && `${number(distinct)} distinct`,
    missing > 0 && `${number(missing)} missing`,
    notFinite > 0 && `${number(notFinite)} NaN or infinite`,
    text,
  ];
  return el(
    "article.card",
    null,
    el("header", null, el("h4", { title: name }, name), el("span.type", null, type)),
    el("p.tallies", null, tallies.filter(Boolean).join(" · ")),
    numbers && [numbers.histogram.length > 1 && histogram(numbers), quartileList(numbers)],
    common.length > 0 && frequencies(common, distinct, rowCount - missing),
  );
}

function histogram({ histogram: bins, quartiles }) {
  const tallest = Math.max(...bins);
  const bar = (amount) =>
    el("span", { title: number(amount), style: { height: amount && `max(2px, ${(100 * amount) / tallest}%)` } });
  const label = `Histogram from ${number(quartiles[0])} to ${number(quartiles[4])}`;
  return el("div.histogram", { role: "img", "aria-label": label }, bins.map(bar));
}

function quartileList({ quartiles: [min, lower, median, upper, max], mean }) {
  const entries = Object.entries({ min, mean, max, "25%": lower, median, "75%": upper });
  return el(
    "dl.quartiles",
    null,
    entries.map(([term, value]) => el("div", null, el("dt", null, term), el("dd", null, number(value)))),
  );
}

function frequencies(common, distinct, total) {
  const others = total - common.reduce((sum, level) => sum + level.count, 0);
  const pooled = { label: count(distinct - common.length, "other"), count: others };
  const item = (level) =>
    el(
      "li.frequency",
      { style: { backgroundSize: `${(100 * level.count) / total}% 100%` } },
      levelLabel(level),
      el("span.amount", null, number(level.count)),
    );
  return el("ul", null, (others > 0 ? [...common, pooled] : common).map(item));
}
