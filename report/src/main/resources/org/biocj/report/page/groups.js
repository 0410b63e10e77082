// The size of each group, and the spread of the quality metrics within it.
import { chart, disposeCharts, INK, labelRoom, nameAxis, titleWithin, tooltip, valueAxis } from "./chart.js";
import { chooser, el, fill, foldout, note, section } from "./dom.js";
import { count, number, percent } from "./format.js";
import { markOf } from "./palette.js";
import { numberTable } from "./table.js";

const BOX_PARTS = ["minimum", "5%", "25%", "median", "75%", "95%", "maximum"];
const GROUP_HEIGHT = 24;
const SHORT_LABEL = 8;

export function groupsSection({ groupings, ungrouped, unit, columnCount }) {
  const body = el("div");
  const choose = (position) => {
    const grouping = groupings[position];
    const { levels, metrics } = grouping;
    const charts = [sizeChart(grouping, unit, columnCount), ...metrics.map((metric) => boxChart(grouping, metric))];
    const sizes = levels.map((level) => [number(level.count), percent(level.count / columnCount)]);
    const numbers = () => [
      numberTable("Sizes", levels, [`${unit}s`, "share"], sizes),
      metrics.map(({ name, boxes }) =>
        numberTable(
          name,
          levels,
          BOX_PARTS,
          boxes.map((box) => BOX_PARTS.map((_, i) => number(box[i]))),
        ),
      ),
    ];
    disposeCharts(body);
    fill(
      body,
      el(
        levels.some((level) => level.label.length > SHORT_LABEL) ? "div.multiples.wide" : "div.multiples",
        null,
        charts,
      ),
      note(
        metrics.length > 0 &&
          "Boxes show the quartiles of the finite values, and whiskers the 5th and 95th percentiles.",
        ungrouped && `Left out to keep the page small: ${ungrouped}.`,
      ),
      foldout("Show the numbers", numbers),
    );
  };
  choose(0);
  const names = groupings.map((grouping) => grouping.name);
  const title = groupings[0].metrics.length > 0 ? "Groups and quality" : "Groups";
  return section("groups", title, names[0] && el("div.controls", null, chooser("Group by", names, choose)), body);
}

/** A chart with a row for each group. */
function groupChart({ name, levels }, title, option) {
  const { element, show } = chart();
  const labels = levels.map((level) => level.label);
  element.style.height = `${Math.max(4, levels.length) * GROUP_HEIGHT + 56}px`;
  show(`${title}, by ${name || "all"}`, (width, height) => {
    const letters = Math.floor(width / 19);
    const room = labelRoom(labels, letters);
    return {
      grid: { left: room + (name ? 24 : 0), right: option.right ?? 20, top: 6, bottom: 46 },
      yAxis: nameAxis(titleWithin(name, height - 44), labels, letters, { inverse: true, nameGap: room + 6 }),
      xAxis: valueAxis(title, {
        scale: option.scale,
        splitNumber: width - room > 280 ? 3 : 2,
        minInterval: option.step,
      }),
      tooltip: tooltip((item) => [labels[item.dataIndex], ...option.describe(item.dataIndex)]),
      series: [option.series],
    };
  });
  return element;
}

function sizeChart(grouping, unit, total) {
  const { levels } = grouping;
  return groupChart(grouping, `number of ${unit}s`, {
    right: 48,
    step: 1,
    describe: (group) => [`${count(levels[group].count, unit)}, ${percent(levels[group].count / total)}`],
    series: {
      type: "bar",
      barMaxWidth: 14,
      label: { show: true, position: "right", color: INK, fontSize: 11, formatter: (item) => number(item.value) },
      data: levels.map((level, group) => ({
        value: level.count,
        itemStyle: { color: markOf(level, group).colour, borderRadius: [0, 3, 3, 0] },
      })),
    },
  });
}

function boxChart(grouping, { name, boxes }) {
  return groupChart(grouping, name, {
    scale: true,
    describe: (group) => BOX_PARTS.map((part, i) => `${part}: ${number(boxes[group][i])}`),
    series: {
      type: "boxplot",
      boxWidth: [6, 14],
      data: boxes.map((box, group) => {
        const { colour } = markOf(grouping.levels[group], group);
        const itemStyle = { color: `${colour}40`, borderColor: colour, borderWidth: 1.5 };
        return { value: box.slice(1, -1), itemStyle };
      }),
    },
  });
}
