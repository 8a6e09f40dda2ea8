// Draws the figure. Its number of elements is bounded, because the overview's size is.
import { svg } from "../shared/dom.js";
import { count } from "../shared/format.js";
import { arrowheads, drawEdges, drawTies } from "./draw-edges.js";
import { drawFlows } from "./draw-flows.js";
import { drawTree } from "./draw-tree.js";
import { figureLegend } from "./explain.js";
import { layOut } from "./layout.js";
import { drawLegend } from "./legend.js";
import { choice, picture, rectangle, text } from "./paint.js";
import { FONT } from "./text.js";
import { bandOf, tierColour } from "./tiers.js";

/** @import { Selection } from "../state/types.d.ts" */
/** @import { Branch, Overview } from "../worker/view.d.ts" */
/** @import { Relation } from "./explain.js" */
/** @import { Palette } from "./paint.js" */
/** @import { BandBox, Chip, Measure } from "./types.d.ts" */

/**
 * @param {Overview} overview
 * @param {{width: number, measure: Measure, colours: Palette, selection?: Selection, relation?: Relation}} scene
 */
export function drawFigure(overview, scene) {
  const { width, measure, colours, selection } = scene;
  const featured = selection?.kind === "node" ? selection.detail : undefined;
  const layout = layOut(overview, { width, measure, featured });
  const { bands, edges, flows } = layout;
  const lit = lighting(overview, selection);
  const legend = drawLegend(figureLegend(overview, layout, scene), layout.height + 2, scene);
  const tied = featured && new Set(featured.ties.flatMap((ties) => ties.neighbours.map(({ node }) => node)));
  /** @param {Chip} chip */
  const emphasis = ({ member: { node } }) => {
    if (node === lit.node) return "chosen";
    return tied && !tied.has(node) ? "dimmed" : "plain";
  };
  return picture(
    { width, height: legend.height, role: "group", label: "The label tree and its tiers" },
    colours,
    arrowheads(colours),
    bands.map((box) => rectangle(box, { rx: 3, fill: colours.band })),
    edges ? drawEdges(layout, edges, colours, lit.node) : featured && drawTies(layout, featured, colours),
    bands.map((box, index) =>
      drawBand(box, index, tierColour(index, overview.bands, colours), colours, index === lit.band),
    ),
    flows && drawFlows(overview, flows, bands, colours, selection?.kind === "band" ? lit.band : undefined),
    drawTree(layout, colours, lit.branch),
    svg(
      "g",
      { "font-size": FONT.small, "text-anchor": "middle" },
      bands.flatMap((box) => box.chips).map((chip) => drawChip(chip, colours, emphasis(chip))),
    ),
    legend.element,
  );
}

/**
 * Says what a selection lights up: the way to it through the tree, and where that ends.
 * @param {Overview} overview
 * @param {Selection} [selection]
 */
function lighting({ branches, bands }, selection) {
  /** @type {string[]} */
  let paths = [];
  let band;
  let node;
  if (selection?.kind === "node") {
    paths = [selection.detail.path];
    band = bandOf(bands, selection.detail.tier);
    node = selection.detail.node;
  } else if (selection?.kind === "branch") {
    const branch = branches[selection.index];
    paths = [branch.path];
    if (!branch.yes) band = branch.band;
  } else if (selection) {
    paths = branches.filter((branch) => !branch.yes && branch.band === selection.index).map((leaf) => leaf.path);
    band = selection.index;
  }
  return { node, band, branch: (/** @type {Branch} */ branch) => paths.some((way) => way.startsWith(branch.path)) };
}

/** @param {BandBox} box @param {number} index @param {string} colour @param {Palette} colours @param {boolean} lit */
function drawBand(box, index, colour, colours, lit) {
  const { band, name, size, more } = box;
  const small = { fill: colours.muted, "font-size": FONT.small };
  return choice(
    "band",
    index,
    `${name.full}, ${count(band.nodes, "node")}`,
    rectangle(box, {
      rx: 3,
      fill: "none",
      "pointer-events": "all",
      ...(lit && { stroke: colours.accent, "stroke-width": 2 }),
    }),
    rectangle({ ...box, width: 5 }, { fill: colour }),
    // A heading above the chips is in the way of edges, which pass behind it.
    name.y === size.y &&
      rectangle(
        { x: name.x - 2, y: name.y - 7, width: size.x + size.width - name.x + 4, height: 14 },
        { fill: colours.band },
      ),
    text(name.text, name.x, name.y, { fill: colours.ink, "font-weight": "bold" }),
    text(size.text, size.x, size.y, small),
    more && rectangle(more, { fill: colours.band }),
    more && text(more.text, more.x + more.width / 2, more.y + more.height / 2, { ...small, "text-anchor": "middle" }),
  );
}

/** @param {Chip} chip @param {Palette} colours @param {"chosen" | "plain" | "dimmed"} emphasis */
function drawChip(chip, colours, emphasis) {
  const [fill, stroke, ink] = {
    chosen: [colours.accent, colours.accent, colours.surface],
    plain: [colours.surface, colours.down, colours.ink],
    dimmed: [colours.band, colours.line, colours.muted],
  }[emphasis];
  return choice(
    "node",
    chip.member.node,
    chip.label.full,
    rectangle(chip, { rx: chip.height / 2, fill, stroke, "stroke-width": 0.8 }),
    text(chip.label.text, chip.x + chip.width / 2, chip.y + chip.height / 2, { fill: ink }),
  );
}
