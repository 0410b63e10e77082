// ECharts' option for one embedding under one paint.
import { canvasText, INK, tooltip, valueAxis } from "./chart.js";
import { number } from "./format.js";

const MOST_LABELS = 60;

/** From here on, a series is drawn as one shape, which is many times as fast. */
const MANY_CELLS = 1000;

/** `points` has the coordinates x and y, and the cells where both are finite. */
export function scatterOption(axes, points, paint, width) {
  const layers = paint.marks.map(() => []);
  for (const cell of points.cells) layers[paint.markAt(cell)].push(cell);
  const symbolSize = Math.max(1.6, Math.min(11, (0.36 * width) / Math.sqrt(points.cells.length)));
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
  const frame = { scale: true, boundaryGap: ["2%", "2%"], splitLine: { lineStyle: { color: "#f1f3f5" } } };
  return {
    grid: { left: 58, right: 18, top: 12, bottom: 44 },
    xAxis: valueAxis(axes[0], frame),
    yAxis: valueAxis(axes[1], { ...frame, nameGap: 42 }),
    tooltip: tooltip((item) => [Array.from(item.value, number).join(", "), ...paint.describe(layers[item.seriesIndex][item.dataIndex])]),
    series: paint.labels ? [...series, labelSeries(points, paint.labels, 2 + layers.length)] : series,
  };
}

function coordinates({ x, y }, cells) {
  return Float32Array.from({ length: 2 * cells.length }, (_, i) => (i % 2 === 0 ? x : y)[cells[i >> 1]]);
}

function middle(values, cells) {
  const sorted = Float32Array.from(cells, (cell) => values[cell]).sort();
  const at = (share) => sorted[Math.floor(share * sorted.length)];
  return { median: at(0.5), spread: at(0.75) - at(0.25) };
}

/** Names the groups that keep to one place, so that no colour needs to be told from another. */
function labelSeries(points, { levels, codes, chosen }, z) {
  const members = levels.map(() => []);
  for (const cell of points.cells) members[codes[cell]].push(cell);
  const [allX, allY] = [middle(points.x, points.cells), middle(points.y, points.cells)];
  const labelled = levels
    .map((level, code) => ({ level, code, cells: members[code] }))
    .filter(({ level, code, cells }) => level.isReal && cells.length > 0 && (chosen < 0 || chosen === code))
    .sort((a, b) => b.cells.length - a.cells.length)
    .slice(0, MOST_LABELS)
    .map(({ level, cells }) => ({ level, x: middle(points.x, cells), y: middle(points.y, cells) }))
    .filter(({ x, y }) => x.spread * y.spread < 0.4 * allX.spread * allY.spread);
  const formatter = (item) => canvasText(labelled[item.dataIndex].level.label, 24);
  const halo = { backgroundColor: "rgba(255,255,255,0.82)", padding: [2, 4], borderRadius: 4 };
  // A label on each of a few samples would cover it.
  const position = points.cells.length < 100 ? [6, -20] : "inside";
  return {
    type: "scatter",
    data: labelled.map(({ x, y }) => [x.median, y.median]),
    symbolSize: 1,
    itemStyle: { color: "transparent", opacity: 1 },
    label: { show: true, formatter, position, color: INK, fontWeight: 600, ...halo },
    labelLayout: { hideOverlap: true },
    silent: true,
    z,
  };
}
