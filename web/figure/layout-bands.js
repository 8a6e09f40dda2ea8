// Lays out one band: its heading, and a chip for each of the nodes that it has room to name.
import { count, number } from "../shared/format.js";
import { FONT, fit, inFont, widthOfName } from "./text.js";
import { bandName, holdsTier } from "./tiers.js";

/** @import { Band, Detail, Member } from "../worker/view.d.ts" */
/** @import { BandBox, Box, Chip, Measure } from "./types.d.ts" */

const CHIP = { height: 18, padding: 6, gap: 4, widest: 200 };
const HEADING = { inset: 12, widest: 150, height: 20, alone: 24, twoLines: 38 };
/** With less room than this for chips, the heading goes above them. */
const LEAST_ROOM = 190;
/** The most rows of chips if every node of the network could be named in a wide figure, and otherwise. */
const MOST_ROWS = { complete: 4, sample: 3 };

/** @param {Band} band */
const sizeOf = (band) => (band.name ? `tier ${band.first}, ` : "") + count(band.nodes, "node");

/** @param {number} hidden how many nodes have no chip */
const moreText = (hidden) => `+${number(hidden)}`;

/**
 * Returns the width of the column of headings, or 0 if they go above the chips.
 * @param {Band[]} bands @param {number} contentWidth @param {boolean} compact @param {Measure} measure
 */
export function headingWidth(bands, contentWidth, compact, measure) {
  const widths = bands.map((band) => {
    const name = Math.min(HEADING.widest, measure(bandName(band), FONT.usual, true));
    const size = measure(sizeOf(band), FONT.small);
    return compact ? name + size + 8 : Math.max(name, size);
  });
  const width = Math.ceil(Math.max(...widths)) + 2 * HEADING.inset;
  return contentWidth - width < LEAST_ROOM ? 0 : width;
}

/** Returns about the width in which no band would need a second row. @param {Band[]} bands @param {Measure} measure */
export function naturalWidth(bands, measure) {
  if (bands.some((band) => band.members.length < band.nodes)) return Infinity;
  /** @param {Member} member */
  const chipWidth = ({ name }) => widthOfName(name, measure) + 2 * CHIP.padding + CHIP.gap;
  const rows = bands.map((band) => band.members.reduce((sum, member) => sum + chipWidth(member), 0));
  return HEADING.widest + 2 * HEADING.inset + Math.max(LEAST_ROOM, ...rows);
}

/** Returns a band's nodes with a node and its neighbours first. @param {Band} band @param {number} index @param {Detail} featured */
export function withNeighbours(band, index, featured) {
  const neighbours = featured.ties.filter((ties) => ties.band === index).flatMap((ties) => ties.neighbours);
  neighbours.sort((a, b) => b.weight - a.weight);
  const own = holdsTier(band, featured.tier) ? [featured] : [];
  const byNode = new Map([...own, ...neighbours, ...band.members].map((member) => [member.node, member]));
  return [...byNode.values()];
}

/**
 * @param {Box} frame with its least height
 * @param {Band} band
 * @param {number} index
 * @param {Member[]} members
 * @param {object} style
 * @param {number} style.contentWidth without the flows
 * @param {number} style.heading from headingWidth
 * @param {boolean} style.compact
 * @param {boolean} style.spread leaves room for edges between the chips
 * @param {boolean} style.complete whether the bands list every node
 * @param {Measure} style.measure
 * @returns {BandBox}
 */
export function layOutBand(frame, band, index, members, { contentWidth, heading, compact, spread, complete, measure }) {
  if (members.length === 0) {
    const box = { ...frame, height: Math.max(frame.height, heading && !compact ? HEADING.twoLines : HEADING.alone) };
    return {
      ...box,
      ...placeHeading(box, band, { heading, room: contentWidth - HEADING.inset - 6, compact, measure }),
      band,
      chips: [],
    };
  }
  const left = frame.x + (heading || HEADING.inset);
  const above = heading ? 0 : HEADING.height;
  const room = frame.x + contentWidth - left - 6;
  const small = inFont(measure, FONT.small);
  const reserved = spread || band.nodes < 2 ? 0 : small(moreText(band.nodes)) + 2 * CHIP.padding + CHIP.gap;
  /** @type {Chip[]} */
  const chips = members.map((member) => {
    const label = fit(member.name, Math.min(CHIP.widest, room - 2 * CHIP.padding - reserved), small);
    const width = Math.max(CHIP.height, label.width + 2 * CHIP.padding);
    return { member, label, band: index, x: 0, y: 0, width, height: CHIP.height };
  });

  const pitch = CHIP.height + (spread ? 18 : CHIP.gap);
  const fitting = Math.max(1, Math.min(MOST_ROWS.sample, Math.floor((frame.height - above - 4) / pitch)));
  const most = complete && heading ? MOST_ROWS.complete : fitting;
  const rows = spread ? spreadOut(chips, room) : packed(chips, room, most, reserved, band.nodes);
  const stack = (rows.length - 1) * pitch + CHIP.height;
  const height = Math.max(frame.height, compact ? 0 : HEADING.twoLines, above + stack + (spread ? 36 : 8));
  for (const [i, row] of rows.entries()) {
    for (const chip of row) {
      chip.x += left;
      chip.y = frame.y + (above + height - stack) / 2 + i * pitch;
    }
  }
  const shown = rows.flat();
  const more = placeMore(shown, band.nodes, small);
  const box = { ...frame, height };
  return { ...box, ...placeHeading(box, band, { heading, room, compact, measure }), band, chips: shown, more };
}

/** Places the count of the nodes that have no chip after the last chip. @param {Chip[]} shown @param {number} nodes @param {Measure} measure */
function placeMore(shown, nodes, measure) {
  const last = shown.at(-1);
  const hidden = nodes - shown.length;
  if (!last || hidden <= 0) return undefined;
  const text = moreText(hidden);
  return { ...last, x: last.x + last.width + CHIP.gap, width: measure(text) + 2 * CHIP.padding, count: hidden, text };
}

/** @param {Box} box @param {Band} band @param {{heading: number, room: number, compact: boolean, measure: Measure}} style */
function placeHeading(box, band, { heading, room, compact, measure }) {
  const [x, middle] = [box.x + HEADING.inset, box.y + box.height / 2];
  const size = fit(heading ? sizeOf(band) : count(band.nodes, "node"), Infinity, inFont(measure, FONT.small));
  const name = fit(bandName(band), heading ? HEADING.widest : room - size.width - 8, inFont(measure, FONT.usual, true));
  if (heading && !compact) return { name: { ...name, x, y: middle - 7.5 }, size: { ...size, x, y: middle + 7.5 } };
  const y = heading ? middle : box.y + 12;
  return { name: { ...name, x, y }, size: { ...size, x: x + name.width + 8, y } };
}

/**
 * Deals all chips, in order, to as few rows as hold them, and spaces each row evenly.
 * @param {Chip[]} chips @param {number} room
 */
function spreadOut(chips, room) {
  for (let count = 1; ; count++) {
    const rows = Array.from({ length: count }, () => ({ chips: /** @type {Chip[]} */ ([]), used: 0 }));
    for (const chip of chips) {
      const row = rows.reduce((a, b) => (b.used < a.used ? b : a));
      row.chips.push(chip);
      row.used += chip.width + CHIP.gap;
    }
    if (count < chips.length && rows.some((row) => row.used > room)) continue;
    for (const row of rows) {
      const spare = Math.max(0, room - row.used) / row.chips.length;
      let x = spare / 2;
      for (const chip of row.chips) {
        chip.x = x;
        x += chip.width + CHIP.gap + spare;
      }
    }
    return rows.map((row) => row.chips);
  }
}

/**
 * Fills rows from the left with as many chips as fit, and leaves room to say how many nodes do not.
 * @param {Chip[]} chips @param {number} room @param {number} most rows @param {number} reserved @param {number} nodes
 */
function packed(chips, room, most, reserved, nodes) {
  /** @type {Chip[][]} */
  const rows = [[]];
  let x = 0;
  for (const [i, chip] of chips.entries()) {
    const mayBeLast = rows.length === most || i === chips.length - 1;
    const countMayFollow = mayBeLast && i < nodes - 1;
    const overflows = x + chip.width > room - (countMayFollow ? reserved : 0);
    if (x > 0 && overflows) {
      if (rows.length === most) break;
      rows.push([]);
      x = 0;
    }
    chip.x = x;
    x += chip.width + CHIP.gap;
    rows[rows.length - 1].push(chip);
  }
  return rows;
}
