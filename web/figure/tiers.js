// How every picture tells the tiers apart: by name, by colour and by shape.
import { svg } from "../shared/dom.js";
import { tierName } from "../shared/format.js";
import { path } from "./paint.js";

/** @import { Band } from "../worker/view.d.ts" */
/** @import { Key } from "./legend.js" */
/** @import { Palette } from "./paint.js" */

/**
 * Even steps along viridis (van der Walt and Smith, CC0). It gets lighter throughout, so the order
 * of the tiers survives greyscale and every kind of colour blindness.
 */
const RAMP = [
  [68, 1, 84],
  [71, 45, 123],
  [59, 82, 139],
  [44, 114, 142],
  [33, 145, 140],
  [40, 174, 128],
  [94, 201, 98],
  [173, 220, 48],
  [253, 231, 37],
];
/** The stretch of the ramp that is used, and how much white goes in, to stand out from each background. */
const THEMES = { light: { from: 0, to: 0.88, white: 0 }, dark: { from: 0.2, to: 1, white: 0.2 } };
/** With more tiers, a legend names a few along the ramp. */
const MOST_KEYS = 20;
const FEW_KEYS = 8;

/** @param {Band} band */
export const bandName = (band) => band.name ?? tierName(band);

/** Whether a tier is among those of a band. @param {Band} band @param {number} tier */
export const holdsTier = ({ first, last }, tier) => first <= tier && tier <= last;

/** Returns the index of the band that holds a tier. @param {Band[]} bands @param {number} tier */
export const bandOf = (bands, tier) => bands.findIndex((band) => holdsTier(band, tier));

/** What to call a tier within a sentence. @param {Band[]} bands @param {number} tier */
export const tierLabel = (bands, tier) => bands.find((band) => band.first === tier)?.name ?? `tier ${tier}`;

/**
 * Half of the ramp is shared out by tier and half by node, so that a few large tiers among many
 * small ones still differ.
 * @param {number} index @param {Band[]} bands @param {Palette} colours
 */
export function tierColour(index, bands, colours) {
  const { from, to, white } = THEMES[colours.dark ? "dark" : "light"];
  const nodes = bands.reduce((sum, band) => sum + band.nodes, 0);
  const stretches = bands.map((band) => 1 / bands.length + band.nodes / nodes);
  /** @param {number} band */
  const place = (band) => stretches.slice(0, band).reduce((a, b) => a + b, 0) + (stretches[band] - stretches[0]) / 2;
  const along = bands.length > 1 ? place(index) / place(bands.length - 1) : 0.3;
  const at = (from + (to - from) * along) * (RAMP.length - 1);
  const step = Math.min(RAMP.length - 2, Math.floor(at));
  const channels = RAMP[step].map(
    (low, i) => (1 - white) * (low + (RAMP[step + 1][i] - low) * (at - step)) + white * 255,
  );
  return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`;
}

/** Outlines of about equal area, for a radius r. @type {((x: number, y: number, r: number) => string)[]} */
const SHAPES = [
  (x, y, r) => path`M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`,
  (x, y, r) => path`M${x} ${y - 1.35 * r}l${1.25 * r} ${2.2 * r}h${-2.5 * r}z`,
  (x, y, r) => path`M${x - 0.9 * r} ${y - 0.9 * r}h${1.8 * r}v${1.8 * r}h${-1.8 * r}z`,
  (x, y, r) => path`M${x} ${y - 1.25 * r}L${x + 1.25 * r} ${y}L${x} ${y + 1.25 * r}L${x - 1.25 * r} ${y}z`,
  (x, y, r) => path`M${x} ${y + 1.35 * r}l${1.25 * r} ${-2.2 * r}h${-2.5 * r}z`,
];

/**
 * Draws the marks of one tier. Neighbouring tiers are close in colour, so they differ in shape.
 * @param {{x: number, y: number}[]} places
 * @param {{index: number, bands: Band[], radius: number, hollow?: boolean}} look
 * @param {Palette} colours
 */
export function tierMarks(places, { index, bands, radius, hollow }, colours) {
  const colour = tierColour(index, bands, colours);
  return svg("path", {
    d: places.map(({ x, y }) => SHAPES[index % SHAPES.length](x, y, radius)).join(""),
    fill: hollow ? "none" : colour,
    stroke: hollow ? colour : colours.ink,
    "stroke-width": hollow ? 1.1 : radius / 9,
  });
}

/**
 * @param {Band[]} bands
 * @param {(index: number, x: number, y: number) => SVGElement} swatch
 * @returns {Key[]}
 */
export function tierKeys(bands, swatch) {
  const every = bands.length > MOST_KEYS ? Math.ceil(bands.length / FEW_KEYS) : 1;
  return bands.flatMap((band, index) => {
    const listed = index % every === 0 || index === bands.length - 1;
    /** @type {Key} */
    const key = { text: bandName(band), width: 10, swatch: (x, y) => swatch(index, x + 5, y) };
    return listed ? [key] : [];
  });
}
