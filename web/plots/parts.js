// What the plots have in common: axes, the marks of nodes, and the legend of a plot of scores.

import { drawLegend } from "../figure/legend.js";
import { MARGIN } from "../figure/metrics.js";
import { path, text, uprightText } from "../figure/paint.js";
import { FONT, fit } from "../figure/text.js";
import { holdsTier, tierKeys, tierMarks } from "../figure/tiers.js";
import { svg } from "../shared/dom.js";
import { count, number } from "../shared/format.js";
import { withoutCollisions } from "./scale.js";
import { SCORES, scoreText } from "./scores.js";

/** @import { Key, Legend } from "../figure/legend.js" */
/** @import { Box } from "../figure/types.d.ts" */
/** @import { Point } from "../worker/view.d.ts" */
/** @import { Axis } from "./scale.js" */
/** @import { Scene } from "./types.d.ts" */
/** @typedef {{x: number, y: number, member: Point}} Mark */

/** A plot is no wider than this, which is about the width of a journal's page. */
const WIDEST = 760;
/** The height of the ticks' labels and the title under a plot. */
const AXIS_HEIGHT = 42;
const TICK = 4;

/** Returns the scene, no wider than a plot of scores may be. @param {Scene} scene @returns {Scene} */
export const narrowed = (scene) => ({ ...scene, width: Math.min(WIDEST, scene.width) });

/** @param {Scene} scene */
export const scoreTitle = ({ score }) =>
  ({ springRank: "SpringRank score", david: SCORES.david, bradleyTerry: "Bradley–Terry log-strength" })[score];

/** Fewer nodes can have larger marks. @param {number} marks */
export function radiusFor(marks) {
  if (marks <= 120) return 3.8;
  return marks <= 400 ? 3 : 2.3;
}

/**
 * Returns where a label starts, centred on x as far as the picture's edges allow, and the stretch that it takes.
 * @param {string} label @param {number} x @param {Scene} scene
 */
export function centred(label, x, { measure, width }) {
  const size = measure(label, FONT.small);
  const start = Math.max(2, Math.min(width - 2 - size, x - size / 2));
  return { label, x, start, from: start - 3, to: start + size + 3 };
}

/** @param {Axis} axis @param {Box} area @param {string} title @param {Scene} scene */
export function drawBottomAxis({ at, ticks }, area, title, scene) {
  const { colours, measure, width } = scene;
  const bottom = area.y + area.height;
  const labels = withoutCollisions(ticks.map((tick) => centred(tick.text, at(tick.value), scene)));
  const name = fit(title, width - 2 * MARGIN, measure);
  return svg(
    "g",
    { fill: colours.ink, "font-size": FONT.small },
    svg("path", { d: labels.map(({ x }) => path`M${x} ${area.y}V${bottom}`).join(""), stroke: colours.band }),
    svg("path", {
      d: path`M${area.x} ${bottom}h${area.width}` + labels.map(({ x }) => path`M${x} ${bottom}v${TICK}`).join(""),
      stroke: colours.muted,
    }),
    labels.map(({ label, start }) => text(label, start, bottom + 13, {})),
    text(name.text, Math.min(area.x + area.width / 2, width - MARGIN - name.width / 2), bottom + 31, {
      "font-size": FONT.usual,
      "text-anchor": "middle",
    }),
  );
}

/** Returns the room that a left axis takes. @param {Axis} axis @param {Scene} scene */
export const leftAxisWidth = ({ ticks }, { measure }) =>
  MARGIN + 26 + Math.max(0, ...ticks.map((tick) => measure(tick.text, FONT.small)));

/** @param {Axis} axis @param {Box} area @param {string} title @param {Scene} scene */
export function drawLeftAxis({ at, ticks }, area, title, { colours }) {
  const heights = ticks.map((tick) => at(tick.value));
  return svg(
    "g",
    { fill: colours.ink, "font-size": FONT.small },
    svg("path", { d: heights.map((y) => path`M${area.x} ${y}h${area.width}`).join(""), stroke: colours.band }),
    svg("path", {
      d: path`M${area.x} ${area.y}v${area.height}` + heights.map((y) => path`M${area.x} ${y}h${-TICK}`).join(""),
      stroke: colours.muted,
    }),
    ticks.map((tick, i) => text(tick.text, area.x - TICK - 3, heights[i], { "text-anchor": "end" })),
    uprightText(title, MARGIN + 5, area.y + area.height / 2, { "font-size": FONT.usual, "text-anchor": "middle" }),
  );
}

/**
 * Draws nodes in the colour and shape of their tiers, and rings the chosen one. There is one path
 * for each tier, so thousands of nodes cost the browser little.
 * @param {Mark[]} marks @param {number} radius @param {Scene} scene
 */
export function drawMarks(marks, radius, scene) {
  const { bands, colours, chosen } = scene;
  /** @param {Mark[]} some @param {number} size */
  const byTier = (some, size) =>
    bands
      .map((band, index) => ({
        index,
        own: some.filter(({ member }) => holdsTier(band, member.tier)),
      }))
      .sort((a, b) => b.own.length - a.own.length) // so that a large tier hides no small one
      .flatMap(({ index, own }) =>
        [false, true].map((hollow) => {
          const places = own.filter(({ member }) => !!member.apart === hollow);
          return places.length > 0 && tierMarks(places, { index, bands, radius: size, hollow }, colours);
        }),
      );
  const picked = marks.filter(({ member }) => member.node === chosen?.node);
  return svg(
    "g",
    {},
    byTier(marks, radius),
    picked.map(({ x, y }) => ring(x, y, scene, chosen?.node)),
    byTier(picked, Math.max(radius, 3.4)),
  );
}

/** @param {number} x @param {number} y @param {Scene} scene @param {number} [node] */
const ring = (x, y, { colours }, node) =>
  svg("path", {
    "data-chosen": node,
    d: path`M${x - 7} ${y}a7 7 0 1 0 14 0a7 7 0 1 0 -14 0z`,
    fill: colours.surface,
    stroke: colours.ink,
    "stroke-width": 2,
  });

/**
 * Draws the legend of a plot of scores, under its bottom axis. The plot's own keys and notes join
 * those that all such plots have.
 * @param {{area: Box, marks: Mark[], isolated: number, keys?: Key[], notes: Legend["notes"]}} plot
 * @param {Scene} scene
 */
export function drawScoreLegend({ area, marks, isolated, keys = [], notes }, scene) {
  const { bands, colours } = scene;
  const tiers = tierKeys(bands, (index, x, y) => tierMarks([{ x, y }], { index, bands, radius: 4 }, colours));
  const legend = {
    keys: [tiers, [...keys, ...chosenKeys(marks, scene)]],
    notes: [...notes, ...scoreNotes(marks, isolated, scene)],
  };
  return drawLegend(legend, area.y + area.height + AXIS_HEIGHT, scene);
}

/** Returns a key for the chosen node, if it has a mark. @param {Mark[]} marks @param {Scene} scene @returns {Key[]} */
function chosenKeys(marks, scene) {
  const own = marks.find(({ member }) => member.node === scene.chosen?.node)?.member;
  if (!own) return [];
  const rank = own.apart ? "" : `, rank ${number(own.rank)}`;
  return [{ text: `${own.name}: ${scoreText(own.score)}${rank}`, width: 16, swatch: (x, y) => ring(x + 8, y, scene) }];
}

/** Says what a plot of scores leaves out, or cannot show. @param {Mark[]} marks @param {number} isolated @param {Scene} scene */
const scoreNotes = (marks, isolated, { score, measures }) => [
  marks.some(({ member }) => member.apart) &&
    "Hollow marks have no path to the largest group of nodes, so their scores cannot be compared with its scores.",
  isolatedNote(isolated),
  score === "bradleyTerry" &&
    measures?.prior &&
    "The network is not strongly connected, so the scores use a weak prior.",
];

/** @param {number} isolated */
export const isolatedNote = (isolated) =>
  isolated > 0 && `${count(isolated, "node")} with no edge to another ${isolated === 1 ? "is" : "are"} left out.`;
