// Numbers as text. They are rounded to four significant digits, but never before the point.

const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const ROUNDED = new Intl.NumberFormat("en", { maximumSignificantDigits: 4 });

/** JSON has NaN and the infinities as strings. */
export function number(given) {
  const value = Number(given);
  const size = Math.abs(value);
  if (Number.isNaN(value)) return "NA";
  if (size === Number.POSITIVE_INFINITY) return value > 0 ? "Inf" : "-Inf";
  if (size >= 1e15 || (size > 0 && size < 1e-4)) return value.toExponential(3);
  return (size >= 1000 ? WHOLE : ROUNDED).format(value + 0);
}

/** Short enough for an axis. */
export function tick(value) {
  const size = Math.abs(value);
  if (size >= 1e12) return value.toExponential(1);
  if (size >= 1e6) return `${number(value / 1e6)}M`;
  return size >= 1e4 ? `${number(value / 1e3)}k` : number(value);
}

export function count(amount, noun) {
  return `${number(amount)} ${noun}${amount === 1 ? "" : "s"}`;
}

export function percent(share) {
  return Number.isNaN(Number(share)) ? "NA" : `${(100 * share).toFixed(1)}%`;
}
