// Maps values to pixels, and chooses round values to mark. It never draws.

/** @import { Scale } from "../worker/view.d.ts" */
/** @typedef {{value: number, text: string}} Tick */
/** @typedef {{at: (value: number) => number, ticks: Tick[]}} Axis */

const DAY = 86_400_000;
/** The share of an axis left free at each end, so that no mark sits on the frame. */
const PADDING = 0.04;

const plain = new Intl.NumberFormat("en", { maximumSignificantDigits: 12, useGrouping: "min2" });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 12 });

/** Writes a year without a comma, and a very large or small number briefly. @param {number} x */
export const tickText = (x) => shortest(x).replace("e+", "e").replaceAll("-", "−");

/** @param {number} x */
function shortest(x) {
  const size = Math.abs(x);
  const extreme = x !== 0 && (size < 1e-4 || size >= 1e15);
  if (extreme) return Number(x.toPrecision(6)).toExponential();
  const brief = compact.format(x);
  if (size >= 1e5 && brief.length <= 5) return brief;
  return plain.format(x || 0); // never −0
}

/**
 * @param {Scale} scale
 * @param {number[]} values all that the axis must span
 * @param {[from: number, to: number]} pixels of the lowest and the highest value
 * @param {number} spacing about how many pixels from one tick to the next
 * @returns {Axis}
 */
export function axis(scale, values, [from, to], spacing) {
  const [forward, back] = transformsOf(scale);
  const [least, most] = values.length > 0 ? [forward(Math.min(...values)), forward(Math.max(...values))] : [0, 0];
  const padding = PADDING * most - PADDING * least || 1; // a single value needs some width too
  const [low, high] = [least - padding, most + padding];
  const count = Math.max(3.5, Math.abs(to - from) / spacing);
  const candidates = roundTicks(scale, back(low), back(high), count);
  return {
    at: (value) => from + ((to - from) * (forward(value) - low)) / (high - low),
    ticks: candidates.filter(({ value }) => low <= forward(value) && forward(value) <= high),
  };
}

/** Returns the function that spaces a scale's values evenly, and its inverse. @param {Scale} scale */
function transformsOf(scale) {
  if (scale === "logarithmic") return [Math.log, Math.exp];
  if (scale === "counts") return [Math.log1p, Math.expm1];
  const same = (/** @type {number} */ x) => x;
  return [same, same];
}

/** Returns about `count` ticks. @param {Scale} scale @param {number} low @param {number} high @param {number} count */
function roundTicks(scale, low, high, count) {
  if (scale === "dates") return dateTicks(low, high, count);
  const values = scale === "linear" ? evenTicks(low, high, count) : powerTicks(scale, low, high, count);
  return values.map((value) => ({ value, text: tickText(value) }));
}

/** Returns multiples of 1, 2 or 5 times a power of ten. @param {number} low @param {number} high @param {number} count */
function evenTicks(low, high, count, leastStep = 0) {
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.max(leastStep, power * ([1, 2, 5].find((factor) => 1.4 * factor * power >= rough) ?? 10));
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.min(100, Math.floor(high / step) - first + 1) }, (_, i) => (first + i) * step);
}

/** @param {Scale} scale @param {number} low @param {number} high @param {number} count */
function powerTicks(scale, low, high, count) {
  const first = scale === "counts" ? 0 : Math.floor(Math.log10(low));
  const last = Math.ceil(Math.log10(high));
  const factors = 2 * (last - first) <= count ? [1, 3] : [1];
  const powers = evenTicks(first, last, 1.3 * count, 1);
  const ticks = powers.flatMap((power) => factors.map((factor) => Number(`${factor}e${power}`)));
  return scale === "counts" ? [0, ...ticks] : ticks;
}

/** Marks years, months or days. @param {number} low @param {number} high days since 1970 @param {number} count */
function dateTicks(low, high, count) {
  /** @param {number} value @param {number} letters */
  const tick = (value, letters) => ({ value, text: new Date(value * DAY).toISOString().slice(0, letters) });
  /** @param {number} days */
  const month = (days) => 12 * new Date(days * DAY).getUTCFullYear() + new Date(days * DAY).getUTCMonth();
  /** @param {number} months */
  const start = (months) => new Date(0).setUTCFullYear(0, months) / DAY;
  const [first, last] = [month(low), month(high)];
  if (last - first < 3) return evenTicks(low, high, count, 1).map((day) => tick(day, 10));
  const step = [1, 2, 3, 6].find((months) => (last - first) / months <= count);
  if (!step) return evenTicks(first / 12, last / 12, count, 1).map((year) => tick(start(12 * year), 4));
  const months = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  return months.filter((at) => at % step === 0).map((at) => tick(start(at), 7));
}

/**
 * Keeps, in order of preference, the labels that stay clear of those kept before them.
 * @template {{from: number, to: number}} Label
 * @param {Label[]} labels with the stretch that each takes
 */
export function withoutCollisions(labels) {
  /** @type {Label[]} */
  const kept = [];
  for (const label of labels) {
    if (kept.every((other) => other.to <= label.from || label.to <= other.from)) kept.push(label);
  }
  return kept;
}
