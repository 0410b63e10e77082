// Mounts ECharts. Text from the data reaches it only through canvasText and tooltip, never as a key or a template.
import { el } from "./dom.js";
import { tick } from "./format.js";

export const INK = "#1f2933";
export const FAINT_INK = "#56616e";
export const RULE = "#e6e9ed";

/** An element with a chart that follows its width. `show` takes a function from its width and height to ECharts' option. */
export function chart() {
  const element = el("div.chart", { role: "img" });
  let optionFor;
  let drawnWidth;
  const draw = () => {
    drawnWidth = element.clientWidth;
    if (!optionFor || drawnWidth === 0) return;
    const instance = echarts.getInstanceByDom(element) ?? echarts.init(element);
    const textStyle = { fontFamily: getComputedStyle(element).fontFamily };
    const option = { animation: false, textStyle, ...optionFor(drawnWidth, element.clientHeight) };
    if (instance.getWidth() !== drawnWidth || instance.getHeight() !== element.clientHeight) {
      instance.clear();
      instance.resize();
    }
    instance.setOption(option, true);
  };
  new ResizeObserver(() => element.clientWidth !== drawnWidth && draw()).observe(element);
  const show = (description, option) => {
    element.setAttribute("aria-label", description);
    optionFor = option;
    draw();
  };
  return { element, show };
}

/** Frees the charts in an element whose content is about to go. */
export function disposeCharts(container) {
  for (const element of container.querySelectorAll(".chart")) echarts.dispose(element);
}

/** One line of limited length. The invisible end keeps names like "__proto__" out of ECharts' caches. */
export function canvasText(text, most = 40) {
  const letters = [...text.replace(/\s+/g, " ")];
  return `${letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("")}\u200b`;
}

/** `lines` gives the lines of text for what is pointed at. */
export function tooltip(lines) {
  const formatter = (item) =>
    el(
      "div.tip",
      null,
      lines(item).map((line) => el("div", null, line)),
    );
  return { confine: true, transitionDuration: 0, borderColor: RULE, formatter };
}

export function valueAxis(title, more) {
  return {
    type: "value",
    name: canvasText(title),
    nameLocation: "middle",
    nameGap: 26,
    nameTextStyle: { color: INK, fontSize: 12 },
    splitNumber: 4,
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: RULE } },
    ...more,
    axisLabel: { color: FAINT_INK, fontSize: 11, formatter: tick, hideOverlap: true, ...more?.axisLabel },
  };
}

/** An axis of positions, labelled with names of at most `letters` letters. */
export function nameAxis(title, names, letters, more) {
  return {
    ...valueAxis(title),
    type: "category",
    data: names.map((_, position) => position),
    splitLine: { show: false },
    ...more,
    axisLabel: { color: INK, interval: 0, formatter: (at) => canvasText(names[at], letters), ...more?.axisLabel },
  };
}

/** The title of a vertical axis, cut to the length of the axis. */
export function titleWithin(title, pixels) {
  return canvasText(title, Math.floor(pixels / 6.5));
}

/** The pixels that the labels of a nameAxis take. */
export function labelRoom(names, letters) {
  const context = document.createElement("canvas").getContext("2d");
  context.font = `12px ${getComputedStyle(document.body).fontFamily}`;
  return 12 + Math.max(...names.map((name) => context.measureText(canvasText(name, letters)).width));
}
