// ECharts' option for one embedding under one paint.
import { canvasText, INK, RULE, tooltip, valueAxis } from "./chart.js";
import { number } from "./format.js";

const GRID = { left: 54, right: 2, top: 4, bottom: 44, show: true, borderColor: RULE };
const MOST_LABELS = 60;
const MOST_NAMED_POINTS = 30;

/** Axes whose spans differ by more than this factor are taken to be in different units. */
const MOST_UNEVEN = 5;

/** From here on, a series is drawn as one shape, which is many times as fast. */
const MANY_CELLS = 1000;

/** `points` has the coordinates x and y, the cells where both are finite, and any names. */
export function scatterOption(axes, points, paint, width, height) {
  const layers = paint.marks.map(() => []);
  for (const cell of points.cells) layers[paint.markAt(cell)].push(cell);
  const symbolSize = Math.max(1.6, Math.min(11, (0.34 * width) / Math.sqrt(points.cells.length)));
  const series = layers.map((cells, layer) => ({
    type: "scatter",
    data: coordinates(points, cells),
    dimensions: ["x", "y"],
    symbol: paint.marks[layer].shape,
    symbolSize,
    itemStyle: { color: paint.marks[layer].colour, opacity: 0.9 },
    large: points.cells.length >= MANY_CELLS,
    largeThreshold: 1,
    progressive: 0,
    clip: false,
    z: 2 + layer,
  }));
  const [across, up] = frame(points, (width - GRID.left - GRID.right) / (height - GRID.top - GRID.bottom));
  return {
    grid: GRID,
    xAxis: valueAxis(axes[0], across),
    yAxis: valueAxis(axes[1], { ...up, nameGap: 40 }),
    tooltip: tooltip((item) => {
      const cell = layers[item.seriesIndex][item.dataIndex];
      return [points.names[cell] ?? `${number(points.x[cell])}, ${number(points.y[cell])}`, ...paint.describe(cell)];
    }),
    series: [...series, labelSeries(labelsOf(points, paint), 2 + layers.length)],
  };
}

/** Limits close around the cells, with the same scale on both axes, so that shapes stay true. */
function frame({ x, y, cells }, aspect) {
  const margin = cells.length <= MOST_NAMED_POINTS ? 1.25 : 1.08;
  const [across, up] = [x, y].map((values) => {
    const low = cells.reduce((least, cell) => Math.min(least, values[cell]), values[cells[0]] ?? 0);
    const high = cells.reduce((most, cell) => Math.max(most, values[cell]), low);
    return { centre: (low + high) / 2, span: margin * (high - low) || 1 };
  });
  if (Math.max(across.span / up.span, up.span / across.span) <= MOST_UNEVEN) {
    across.span = Math.max(across.span, up.span * aspect);
    up.span = across.span / aspect;
  }
  return [across, up].map(({ centre, span }) => ({
    min: centre - span / 2,
    max: centre + span / 2,
    splitLine: { show: false },
    axisLabel: { showMinLabel: false, showMaxLabel: false },
  }));
}

function coordinates({ x, y }, cells) {
  return Float32Array.from({ length: 2 * cells.length }, (_, i) => (i % 2 === 0 ? x : y)[cells[i >> 1]]);
}

function middle(values, cells) {
  const sorted = Float32Array.from(cells, (cell) => values[cell]).sort();
  const at = (share) => sorted[Math.floor(share * sorted.length)];
  return { median: at(0.5), spread: at(0.75) - at(0.25) };
}

/** A few samples are named one by one, and many cells by their groups. */
function labelsOf(points, paint) {
  const { x, y, cells, names } = points;
  if (cells.length <= MOST_NAMED_POINTS) {
    return Array.from(cells, (cell) => ({ text: names[cell] ?? "", value: [x[cell], y[cell]], position: "top" }));
  }
  return paint.groups ? groupLabels(points, paint.groups) : [];
}

/** Names the groups that keep to one place, so that no colour needs to be told from another. */
function groupLabels(points, { levels, codes, chosen }) {
  const members = levels.map(() => []);
  for (const cell of points.cells) members[codes[cell]].push(cell);
  const [allX, allY] = [middle(points.x, points.cells), middle(points.y, points.cells)];
  return levels
    .map((level, code) => ({ level, code, cells: members[code] }))
    .filter(({ level, code, cells }) => level.isReal && cells.length > 0 && (chosen < 0 || chosen === code))
    .sort((a, b) => b.cells.length - a.cells.length)
    .slice(0, MOST_LABELS)
    .map(({ level, cells }) => ({ level, x: middle(points.x, cells), y: middle(points.y, cells) }))
    .filter(({ x, y }) => x.spread / allX.spread + y.spread / allY.spread < 1.5)
    .map(({ level, x, y }) => ({ text: level.label, value: [x.median, y.median], position: "inside" }));
}

function labelSeries(labels, z) {
  const formatter = (item) => canvasText(labels[item.dataIndex].text, 24);
  return {
    type: "scatter",
    data: labels.map(({ value, position }) => ({
      value,
      label: { position, fontWeight: position === "top" ? 400 : 600 },
    })),
    symbolSize: 6,
    itemStyle: { color: "transparent", opacity: 1 },
    label: { show: true, formatter, color: INK, backgroundColor: "#ffffffcc", padding: [2, 3, 1], borderRadius: 4 },
    labelLayout: { hideOverlap: true },
    silent: true,
    z,
  };
}
