// Legends are HTML, so that they wrap, scroll and take the keyboard.
import { el, levelLabel } from "./dom.js";
import { number } from "./format.js";
import { markOf, RAMP } from "./palette.js";

export function swatch({ colour, shape }) {
  return el(`span.swatch.${shape}`, { style: { background: colour } });
}

/** A button for each level. The listener gets the position of the one that is pressed, or -1. */
export function levelLegend(levels, onPress) {
  const press = (button, position) => {
    const isPressed = button.ariaPressed !== "true";
    for (const other of buttons) other.ariaPressed = String(other === button && isPressed);
    onPress(isPressed ? position : -1);
  };
  const buttons = levels.map((level, position) =>
    el(
      "button",
      { type: "button", "aria-pressed": false, onclick: (event) => press(event.currentTarget, position) },
      swatch(markOf(level, position)),
      levelLabel(level),
      el("span.amount", null, `(${number(level.count)})`),
    ),
  );
  return el("div.levels", { role: "group", "aria-label": "Legend; press a group to see it alone" }, buttons);
}

export function rampLegend(low, high) {
  return el(
    "span.key",
    null,
    el("span.low", null, low),
    el("span.ramp", { style: { background: `linear-gradient(to right, ${RAMP.join()})` } }),
    el("span.high", null, high),
  );
}

export function markKey(mark, label) {
  return el("span.key", null, swatch(mark), label);
}
