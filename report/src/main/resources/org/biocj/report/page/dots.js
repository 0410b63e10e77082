// The dot plot: a dot's colour is a gene's mean in a group, and its area the share of the group that is above zero.
import { chart, labelRoom, nameAxis, RULE, titleWithin, tooltip } from "./chart.js";
import { chooser, el, fill, foldout, note, scroller } from "./dom.js";
import { number, percent } from "./format.js";
import { rampLegend } from "./legend.js";
import { rampColour } from "./palette.js";
import { numberTable } from "./table.js";

const DOT_PITCH = 26;
const DOT_LETTERS = 18;

export function dotPlot({ grouping, levels, genes }, scale, unit) {
  const dots = genes
    .flatMap((gene, x) => levels.map((level, y) => ({ gene, level, x, y, mean: gene.means[y], share: gene.shares[y] })))
    .filter((dot) => Number.isFinite(dot.mean));
  const [groupNames, geneNames] = [levels, genes].map((all) => all.map((one) => one.label));
  const [left, bottom] = [groupNames, geneNames].map((names) => labelRoom(names, DOT_LETTERS) + 26);
  const height = Math.max(3, levels.length) * DOT_PITCH + 8;

  const { element, show } = chart();
  element.style.height = `${height + bottom}px`;
  element.style.minWidth = `${genes.length * (DOT_PITCH - 4) + left + 10}px`;
  element.style.maxWidth = `${genes.length * 2 * DOT_PITCH + left + 10}px`;
  const guides = { show: true, lineStyle: { color: RULE, opacity: 0.6 } };
  const option = (shade) => ({
    grid: { left, right: 10, top: 8, bottom },
    xAxis: nameAxis("gene", geneNames, DOT_LETTERS, { nameGap: bottom - 16, axisLabel: { rotate: 90 } }),
    yAxis: nameAxis(titleWithin(grouping, height), groupNames, DOT_LETTERS, {
      nameGap: left - 18,
      inverse: true,
      splitLine: guides,
    }),
    tooltip: tooltip((item) => {
      const { gene, level, mean, share } = dots[item.dataIndex];
      return [`${gene.label} in ${level.label}`, `mean: ${number(mean)}`, `above zero: ${percent(share)}`];
    }),
    series: {
      type: "scatter",
      progressive: 0,
      data: dots.map((dot) => ({
        value: [dot.x, dot.y],
        symbolSize: diameter(dot.share),
        itemStyle: { color: rampColour(shade(dot)), opacity: 1 },
      })),
    },
  });

  const ramp = el("span");
  const shadings = [shadeByGene(), shadeByMean(dots)];
  const choose = (position) => {
    const { shade, ends } = shadings[position];
    fill(ramp, rampLegend(...ends));
    show(`Dot plot of ${genes.length} genes by ${grouping || "all"}`, () => option(shade));
  };
  const first = levels.length > 2 ? 0 : 1;
  choose(first);
  const table = (caption, texts) => numberTable(caption, genes, groupNames, genes.map(texts));
  return [
    scroller("Dot plot", element),
    el("div.keys", null, chooser("Colour", ["mean, scaled by gene", "mean"], choose, first), ramp, sizeKey()),
    note(`Values: ${scale}. Every ${unit} that has a value counts.`),
    foldout("Show the numbers", () => [
      table("Mean", (gene) => gene.means.map(number)),
      table("Above zero", (gene) => gene.shares.map(percent)),
    ]),
  ];
}

function diameter(share) {
  return 20 * Math.sqrt(share);
}

function shareOfRange(value, values) {
  const low = Math.min(...values);
  return (value - low) / (Math.max(...values) - low || 1);
}

/** Otherwise the most abundant genes would take all the dark colours. */
function shadeByGene() {
  const shade = ({ gene, mean }) => shareOfRange(mean, gene.means.filter(Number.isFinite));
  return { shade, ends: ["lowest group", "highest"] };
}

function shadeByMean(dots) {
  const means = dots.map((dot) => dot.mean);
  const ends = [Math.min(0, ...means), Math.max(0, ...means)];
  return { shade: ({ mean }) => shareOfRange(mean, ends), ends: ends.map(number) };
}

function sizeKey() {
  const sample = (share) => {
    const style = { width: `${diameter(share)}px`, height: `${diameter(share)}px` };
    return el("span.key", null, el("span.swatch.circle.size", { style }), `${100 * share}%`);
  };
  return el("span.key", null, "above zero", [0.1, 0.5, 1].map(sample));
}
