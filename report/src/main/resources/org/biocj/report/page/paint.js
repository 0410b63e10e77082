// Decides how an annotation or a gene paints the cells. A paint has the marks from back to front, each cell's position
// among them, a line of text for a cell, and a legend.
import { el, note } from "./dom.js";
import { number } from "./format.js";
import { markKey, rampLegend } from "./legend.js";
import { MARKS, MISSING, MUTED, markOf, rampColour } from "./palette.js";

const SHADES = 40;
const CLIPPED_SHARE = 0.01;
const FEWEST_TO_CLIP = 1000;

/** Groups are drawn in turns, or the last would hide all that it mixes with. */
const MOST_LAYERS = 120;

export function plainPaint() {
  return { marks: [MARKS[0]], markAt: () => 0, describe: () => [] };
}

/** With a `chosen` level, all others fade. */
export function levelPaint({ name, levels }, codes, chosen) {
  const describe = (cell) => [`${name}: ${levels[codes[cell]].label}`];
  const groups = { levels, codes, chosen };
  if (chosen >= 0) {
    const marks = [MUTED, levels[chosen].isReal ? markOf(levels[chosen], chosen) : MISSING];
    return { marks, markAt: (cell) => Number(codes[cell] === chosen), describe, groups };
  }
  const distinct = [...new Set(levels.map(markOf))];
  const places = levels.map((level, position) => distinct.indexOf(markOf(level, position)));
  const turns = Math.max(1, Math.min(16, Math.floor(MOST_LAYERS / distinct.length)));
  const marks = Array.from({ length: turns }, () => distinct).flat();
  return { marks, markAt: (cell) => (cell % turns) * distinct.length + places[codes[cell]], describe, groups };
}

/** High values are drawn last. A gene's zeros are grey; an annotation's extremes do not stretch the scale. */
export function numberPaint(name, values, isGene) {
  const sorted = values.filter(Number.isFinite).sort();
  const clipped = isGene || sorted.length < FEWEST_TO_CLIP ? 0 : Math.floor(sorted.length * CLIPPED_SHARE);
  const skipped = sorted[clipped] < sorted.at(-1 - clipped) ? clipped : 0;
  const [low, high] = [sorted[skipped], sorted.at(-1 - skipped)];
  const mutesZero = isGene && low === 0;
  const shades = Array.from({ length: SHADES }, (_, i) => ({ colour: rampColour(i / (SHADES - 1)), shape: "circle" }));
  const markAt = (cell) => {
    if (!Number.isFinite(values[cell])) return 0;
    if (mutesZero && values[cell] === 0) return 1;
    const share = high > low ? (values[cell] - low) / (high - low) : 0.5;
    return 2 + Math.round((SHADES - 1) * Math.min(1, Math.max(0, share)));
  };
  const lowText = `${low > sorted[0] ? "≤ " : ""}${number(low)}`;
  const highText = `${high < sorted.at(-1) ? "≥ " : ""}${number(high)}`;
  const legend = [
    el(
      "div.keys",
      null,
      sorted.length > 0 && rampLegend(lowText, highText),
      mutesZero && markKey(MUTED, "zero"),
      sorted.length < values.length && markKey(MISSING, "missing or infinite"),
    ),
    note("High values are drawn on top.", skipped > 0 && "The scale runs from the 1st to the 99th percentile."),
  ];
  const describe = (cell) => [`${name}: ${isGene && values[cell] !== 0 ? "≈ " : ""}${number(values[cell])}`];
  return { marks: [MISSING, MUTED, ...shades], markAt, describe, legend };
}
