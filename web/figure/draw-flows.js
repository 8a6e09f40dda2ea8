// Draws the flows between tiers as arcs: those that point down on the left of a gutter, those that
// point up on its right, and in the gutter a bar for the weight that stays in each tier. Widths are
// in proportion to weight, on one scale, so the eye can compare the three.
import { svg } from "../shared/dom.js";
import { number, visible } from "../shared/format.js";
import { wayOf } from "./draw-edges.js";
import { path, text } from "./paint.js";
import { FONT } from "./text.js";
import { bandName } from "./tiers.js";

/** @import { Overview } from "../worker/view.d.ts" */
/** @import { Way } from "./draw-edges.js" */
/** @import { Key } from "./legend.js" */
/** @import { Palette } from "./paint.js" */
/** @import { BandBox, Box } from "./types.d.ts" */

/** A thinner line would vanish, so a lighter flow is drawn paler instead. */
const THINNEST = 0.6;
/** The most for one flow, and for all the arcs of one direction, which would otherwise merge. */
const WIDEST = 22;
const ALL_ARCS = 110;
const FLOW_OPACITY = 0.6;

/** Down is as dark as up, so that neither looks heavier than it is. @param {Way} way @param {Palette} colours */
const flowColour = (way, colours) => (way === "down" ? colours.muted : colours[way]);

/** A key in the shape of its flow, which tells it apart without colour. @param {string} text @param {Way} way @param {Palette} colours @returns {Key} */
export const flowKey = (text, way, colours) => ({
  text,
  width: 10,
  swatch: (x, y) =>
    svg("path", {
      d: {
        down: path`M${x + 9} ${y - 6}a7 6 0 0 0 0 12`,
        level: path`M${x + 5} ${y - 6}v12`,
        up: path`M${x} ${y + 6}a7 6 0 0 0 0 -12`,
      }[way],
      fill: "none",
      stroke: flowColour(way, colours),
      "stroke-width": way === "level" ? 7 : 3,
      "stroke-opacity": FLOW_OPACITY,
    }),
});

/** Returns the weight of the widest flow. @param {Overview} overview */
export const heaviestFlow = ({ flows }) => Math.max(...flows.flat());

/**
 * @param {Overview} overview
 * @param {Box} column
 * @param {BandBox[]} bands
 * @param {Palette} colours
 * @param {number} [focus] a band, all of whose flows are drawn, and no others
 */
export function drawFlows(overview, column, bands, colours, focus) {
  const widest = Math.min(WIDEST, column.width / 8);
  const gutter = widest / 2 + 2;
  const anyUp = overview.up > 0; // if not, the arcs that point down have all the room
  const centre = column.x + column.width - (anyUp ? column.width / 2 : gutter + 6);
  const reach = centre - column.x - gutter - 5;
  const scale = Math.min(widest / heaviestFlow(overview), ALL_ARCS / Math.max(overview.down, overview.up));
  const middles = bands.map((box) => box.y + box.height / 2);

  const all = overview.flows.flatMap((row, from) => row.map((weight, to) => ({ from, to, weight })));
  const shown =
    focus === undefined
      ? [...overview.arcs, ...all.filter(({ from, to }) => from === to)]
      : all.filter(({ from, to }) => from === focus || to === focus);
  const longest = Math.max(...shown.map(({ from, to, weight }) => weight && Math.abs(middles[to] - middles[from])));
  const lines = shown
    .filter(({ weight }) => weight > 0)
    .map(({ from, to, weight }) => {
      const side = Math.sign(from - to);
      const span = Math.abs(middles[to] - middles[from]);
      const x = centre + side * gutter;
      const bulge = reach * (0.15 + 0.85 * (span / longest) ** 0.7);
      const width = scale * weight;
      const way = wayOf(from, to);
      return svg(
        "path",
        {
          "data-flow": way,
          d: side
            ? path`M${x} ${middles[from]}A${bulge} ${span / 2} 0 0 0 ${x} ${middles[to]}`
            : path`M${x} ${middles[from] - 10}v20`,
          stroke: flowColour(way, colours),
          "stroke-width": Math.max(THINNEST, width).toFixed(2),
          "stroke-opacity": (FLOW_OPACITY * Math.min(1, width / THINNEST)).toFixed(3),
        },
        svg("title", {}, visible(`${bandName(bands[from].band)} → ${bandName(bands[to].band)}: ${number(weight)}`)),
      );
    });
  const heading = { fill: colours.muted, "font-size": FONT.smallest };
  return [
    svg("g", { fill: "none" }, lines),
    bands.length > 1 && text("↓ down", centre - 5, column.y - 10, { ...heading, "text-anchor": "end" }),
    bands.length > 1 && anyUp && text("up ↑", centre + gutter, column.y - 10, heading),
  ];
}
