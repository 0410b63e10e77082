// Colours that stay apart under protanopia, deuteranopia and tritanopia.

/** Six of Okabe and Ito's, and six that lie furthest from them in a simulation of each deficiency. */
export const COLOURS = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#332288",
  "#ddcc77",
  "#882255",
  "#785ef0",
  "#666633",
  "#222222",
];
/** When the colours run out they come again, in another shape and, as small points have none, another shade. */
const ROUNDS = [
  { shape: "circle", towards: "#ffffff", share: 0 },
  { shape: "triangle", towards: "#ffffff", share: 0.45 },
  { shape: "rect", towards: "#000000", share: 0.35 },
  { shape: "diamond", towards: "#888888", share: 0.5 },
];

export const MUTED = { colour: "#dcdfe4", shape: "circle" };
export const MISSING = { colour: "#8d939c", shape: "diamond" };

/** From light to dark, so that it also reads without colour. */
export const RAMP = ["#e6e79a", "#9ad5ae", "#45b2c2", "#2279b5", "#253f98", "#101a52"];

export const MARKS = ROUNDS.flatMap(({ shape, towards, share }) =>
  COLOURS.map((colour) => ({ colour: `#${echarts.color.toHex(echarts.color.lerp(share, [colour, towards]))}`, shape })),
);

export function markOf(level, position) {
  if (level.isReal) return MARKS[position % MARKS.length];
  return level.label === "missing" ? MISSING : MUTED;
}

/** The colour at a share from 0 to 1. */
export function rampColour(share) {
  return echarts.color.lerp(Math.min(1, Math.max(0, share)), RAMP);
}
