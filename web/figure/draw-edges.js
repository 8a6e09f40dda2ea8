// Draws edges one by one: all those of a sparse network, or those of the chosen node.
import { svg } from "../shared/dom.js";
import { path, round } from "./paint.js";

/** @import { Detail, Link } from "../worker/view.d.ts" */
/** @import { Palette } from "./paint.js" */
/** @import { End, Layout } from "./types.d.ts" */
/** @typedef {"down" | "level" | "up"} Way */

/** In the order of drawing, so that the edges that break the order lie on top. */
export const WAYS = /** @type {Way[]} */ (["down", "level", "up"]);

/** @param {number} from @param {number} to tiers or bands, which count from the top @returns {Way} */
export function wayOf(from, to) {
  if (from === to) return "level";
  return from < to ? "down" : "up";
}

/** Without colour, the three ways are still pale, dashed and dark. @param {Way} way @param {Palette} colours */
export const edgeStyle = (way, colours) => ({
  fill: "none",
  stroke: colours[way],
  "stroke-dasharray": way === "level" ? "5 2" : undefined,
  "marker-end": `url(#arrow-${way})`,
});

/** @param {Palette} colours */
export function arrowheads(colours) {
  const size = {
    viewBox: "0 0 8 8",
    refX: 7,
    refY: 4,
    markerWidth: 7,
    markerHeight: 7,
    markerUnits: "userSpaceOnUse",
    orient: "auto",
  };
  return svg(
    "defs",
    {},
    WAYS.map((way) =>
      svg("marker", { id: `arrow-${way}`, ...size }, svg("path", { d: "M0 .5L8 4L0 7.5z", fill: colours[way] })),
    ),
  );
}

/**
 * @param {Layout} layout
 * @param {Link[]} edges
 * @param {Palette} colours
 * @param {number} [focus] a node whose edges stand out
 */
export function drawEdges(layout, edges, colours, focus) {
  const chips = chipsByNode(layout);
  const heaviest = Math.max(...edges.map((edge) => edge.weight));
  const even = edges.every((edge) => edge.weight === heaviest);
  /** @param {number} from @param {number} to */
  const opacityOf = (from, to) => {
    if (focus === undefined) return 0.85;
    return from === focus || to === focus ? 1 : 0.08;
  };
  const lines = [...edges].reverse().flatMap(({ from, to, weight }) => {
    const [a, b] = [chips.get(from), chips.get(to)];
    if (!a || !b) return [];
    return {
      a,
      b,
      way: wayOf(a.member.tier, b.member.tier),
      width: even ? 1.2 : 0.7 + (2.6 * weight) / heaviest,
      opacity: opacityOf(from, to),
    };
  });
  return drawLines(lines, colours);
}

/**
 * Draws every edge of one node. Those with nodes that a band does not name are added up into one
 * line, which ends at the count of those nodes.
 * @param {Layout} layout @param {Detail} detail @param {Palette} colours
 */
export function drawTies(layout, detail, colours) {
  const chips = chipsByNode(layout);
  const own = chips.get(detail.node);
  if (!own) return [];
  const ties = detail.ties.flatMap(({ band, outgoing, weight, edges, neighbours }) => {
    /** @type {{end: End | undefined, weight: number, tier?: number}[]} */
    const named = neighbours
      .filter(({ node }) => chips.has(node))
      .map((other) => ({ ...other, end: chips.get(other.node) }));
    const rest = named.reduce((left, tie) => left - tie.weight, weight);
    if (named.length < edges) named.push({ end: layout.bands[band].more, weight: rest });
    return named.flatMap(({ end, weight, tier }) => {
      if (!end) return [];
      const [ours, theirs] = tier ? [detail.tier, tier] : [own.band, band];
      return outgoing
        ? { a: own, b: end, way: wayOf(ours, theirs), weight }
        : { a: end, b: own, way: wayOf(theirs, ours), weight };
    });
  });
  const weights = ties.map((tie) => tie.weight);
  const scale = Math.min(1.2 / Math.min(...weights), 5 / Math.max(...weights));
  return drawLines(
    ties.map((tie) => ({ ...tie, width: Math.max(0.6, scale * tie.weight), opacity: 0.9 })),
    colours,
  );
}

/** @param {Layout} layout */
const chipsByNode = ({ bands }) => new Map(bands.flatMap((band) => band.chips).map((chip) => [chip.member.node, chip]));

/** @param {{a: End, b: End, way: Way, width: number, opacity: number}[]} lines @param {Palette} colours */
function drawLines(lines, colours) {
  return WAYS.map((way) =>
    svg(
      "g",
      { "data-edges": way, ...edgeStyle(way, colours) },
      lines
        .filter((line) => line.way === way)
        .map(({ a, b, width, opacity }) =>
          svg("path", { d: a.y === b.y ? levelCurve(a, b) : curve(a, b), "stroke-width": round(width), opacity }),
        ),
    ),
  );
}

/** Where an edge meets a chip: towards its other end, so that edges fan out. @param {End} chip @param {End} other */
function anchor(chip, other) {
  const centre = chip.x + chip.width / 2;
  return centre + Math.tanh((other.x + other.width / 2 - centre) / 160) * (chip.width / 2 - 7);
}

/** @param {End} a @param {End} b */
function curve(a, b) {
  const down = a.y < b.y;
  const shift = down ? 0 : 4; // so that two opposite edges do not coincide
  const [x1, x2] = [anchor(a, b) + shift, anchor(b, a) + shift];
  const [y1, y2] = down ? [a.y + a.height, b.y] : [a.y, b.y + b.height];
  const [across, bend] = [(x2 - x1) * 0.15, (y2 - y1) * 0.45];
  // A long edge bows a little, so that it is not mistaken for a chain of short ones.
  const long = Math.abs(a.band - b.band) > 1;
  const side = down ? -1 : 1;
  const bow = long ? side * Math.min(36, Math.abs(y2 - y1) / 6) : 0;
  return path`M${x1} ${y1}C${x1 + across + bow} ${y1 + bend} ${x2 - across + bow} ${y2 - bend} ${x2} ${y2}`;
}

/** Within a row, edges to the right arch above and those to the left below. @param {End} a @param {End} b */
function levelCurve(a, b) {
  const [x1, x2] = [anchor(a, b), anchor(b, a)];
  const y = x1 < x2 ? a.y : a.y + a.height;
  const lift = Math.min(28, 10 + Math.abs(x2 - x1) / 12) * Math.sign(x1 - x2);
  const inset = (x2 - x1) / 5;
  return path`M${x1} ${y}C${x1 + inset} ${y + lift} ${x2 - inset} ${y + lift} ${x2} ${y}`;
}
