/** @import { Band } from "../worker/view.d.ts" */

const whole = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });
const precise = new Intl.NumberFormat("en", { maximumSignificantDigits: 5 });
const compact = new Intl.NumberFormat("en", { notation: "compact", maximumSignificantDigits: 3 });

/** @param {number} x */
export const number = (x) => (Math.abs(x) >= 10_000 ? whole : precise).format(x);

/** For tight places: 12.3K. @param {number} x */
export const short = (x) => compact.format(x);

/** @param {number} n @param {string} one @param {string} [many] */
export const count = (n, one, many = `${one}s`) => `${number(n)} ${n === 1 ? one : many}`;

/** Never rounds to none or all what is not. @param {number} share */
export function percent(share) {
  const value = 100 * share;
  if (value > 0 && value < 0.05) return "under 0.1%";
  if (value < 100 && value >= 99.95) return "over 99.9%";
  const decimals = Math.abs(value) < 10 || value > 99 ? 1 : 0;
  return `${Number(value.toFixed(decimals))}%`;
}

/** @param {Pick<Band, "first" | "last">} band */
export const tierNumbers = ({ first, last }) => (first === last ? String(first) : `${first}–${last}`);

/** @param {Band} band */
export const tierName = (band) => `${band.first === band.last ? "Tier" : "Tiers"} ${tierNumbers(band)}`;

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Gives a text its capital and its full stop. @param {string} text */
export const sentence = (text) => capitalised(text) + (/[.…]$/.test(text) ? "" : ".");

/** Shows control characters as their symbols; XML cannot hold them at all. @param {string} text */
export const visible = (text) =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, (c) =>
    c < " " ? String.fromCharCode(0x2400 + c.charCodeAt(0)) : "\uFFFD",
  );

/** For scores and indices: so many decimals, and a true minus sign. @param {number} x */
export function fixed(x, decimals = 2) {
  const rounded = Number(x.toFixed(decimals)) || 0; // never −0
  return rounded.toFixed(decimals).replace("-", "−");
}

/** Rounds up to two digits, so that a p-value never looks smaller than it is. @param {number} p */
export function pValue(p) {
  const scale = 10 ** (1 - Math.floor(Math.log10(p)));
  return String(Number((Math.ceil(p * scale - 1e-9) / scale).toPrecision(2)));
}

const listFormat = new Intl.ListFormat("en-GB");

/** Joins with commas and "and". @param {string[]} items */
export const list = (items) => listFormat.format(items);
