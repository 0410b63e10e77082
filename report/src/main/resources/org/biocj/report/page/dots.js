// The dot plot: a dot's colour is a gene's mean in a group, and its area the share of the group that is above zero.
import { chart, labelRoom, nameAxis, RULE, tooltip } from "./chart.js";
import { el, foldout, note, scroller } from "./dom.js";
import { number, percent } from "./format.js";
import { rampLegend } from "./legend.js";
import { rampColour } from "./palette.js";
import { numberTable } from "./table.js";

const DOT_PITCH = 26;
const DOT_LETTERS = 22;

function diameter(share) {
  return 20 * Math.sqrt(share);
}

export function dotPlot({ grouping, levels, genes }, scale, unit) {
  const dots = genes
    .flatMap((gene, x) => levels.map((level, y) => ({ gene, level, x, y, mean: gene.means[y], share: gene.shares[y] })))
    .filter((dot) => Number.isFinite(dot.mean));
  const low = Math.min(0, ...dots.map((dot) => dot.mean));
  const high = Math.max(0, ...dots.map((dot) => dot.mean));
  const [groupNames, geneNames] = [levels, genes].map((all) => all.map((one) => one.label));
  const [left, bottom] = [groupNames, geneNames].map((names) => labelRoom(names, DOT_LETTERS) + 26);

  const { element, show } = chart();
  element.style.height = `${levels.length * DOT_PITCH + bottom + 8}px`;
  element.style.minWidth = `${genes.length * (DOT_PITCH - 4) + left + 10}px`;
  element.style.maxWidth = `${genes.length * 2 * DOT_PITCH + left + 10}px`;
  const guides = { show: true, lineStyle: { color: RULE, opacity: 0.6 } };
  show(`Dot plot of ${genes.length} genes by ${grouping || "all"}`, () => ({
    grid: { left, right: 10, top: 8, bottom },
    xAxis: nameAxis("gene", geneNames, DOT_LETTERS, { nameGap: bottom - 16, axisLabel: { rotate: 90 } }),
    yAxis: nameAxis(grouping, groupNames, DOT_LETTERS, { nameGap: left - 18, inverse: true, splitLine: guides }),
    tooltip: tooltip((item) => {
      const { gene, level, mean, share } = dots[item.dataIndex];
      return [`${gene.label} in ${level.label}`, `mean: ${number(mean)}`, `above zero: ${percent(share)}`];
    }),
    series: {
      type: "scatter",
      progressive: 0,
      data: dots.map(({ x, y, mean, share }) => ({
        value: [x, y],
        symbolSize: diameter(share),
        itemStyle: { color: rampColour((mean - low) / (high - low || 1)), opacity: 1 },
      })),
    },
  }));

  const numbers = () => [
    numberTable("Mean", genes, groupNames, genes.map((gene) => gene.means.map(number))),
    numberTable("Above zero", genes, groupNames, genes.map((gene) => gene.shares.map(percent))),
  ];
  return [
    scroller("Dot plot", element),
    el("div.keys", null, el("span.key", null, "mean", rampLegend(number(low), number(high))), sizeKey()),
    note(`Values are ${scale}, over all ${unit}s of a group that have one.`),
    foldout("Show the numbers", numbers),
  ];
}

function sizeKey() {
  const sample = (share) => {
    const size = `${diameter(share)}px`;
    return el("span.key", null, el("span.swatch.circle.size", { style: { width: size, height: size } }), `${100 * share}%`);
  };
  return el("span.key", null, "above zero", [0.1, 0.5, 1].map(sample));
}
