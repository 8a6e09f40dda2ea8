// Computes where everything in the figure goes. It never draws, so it runs without a browser.
// A band is the row of one tier, or of several where they are too many to have one each.
// The figure is always as wide as it is asked to be, and as tall as that takes.
import { headingWidth, layOutBand, naturalWidth, withNeighbours } from "./layout-bands.js";
import { layOutTree, PILL, planTree } from "./layout-tree.js";
import { MARGIN, NARROW } from "./metrics.js";
import { crossings, untangle } from "./order.js";

/** @import { Detail, Link, Member, Overview } from "../worker/view.d.ts" */
/** @import { BandBox, Layout, Measure, TreePlan } from "./types.d.ts" */

/** From one band to the next: the least with and without room for "yes" and "no", and the most. */
const PITCH = { least: 48, compact: 30, withEdges: 64, most: 92 };
const GAP = { usual: 5, compact: 3, forQuestion: PILL.height + 6 };
/** Room for the lines from leaves to bands that are not level with them. */
const CROSSOVER = 64;
/** What the bands aim to fill, so that the figure fits a laptop's screen. */
const USUAL_HEIGHT = 560;
/** With more bands, the figure would be over a screen and a half tall unless they were compact. */
const MOST_SPACIOUS = 20;
/** Beyond any of these, the eye cannot follow an edge from end to end. */
const FOLLOWABLE = { edgesPerNode: 3, crossings: 300, rows: 2 };
const FLOWS = { heading: 18, narrow: 88, share: 0.21, most: 300, perBand: 70 };

/**
 * @param {Overview} overview
 * @param {object} options
 * @param {number} options.width
 * @param {Measure} options.measure
 * @param {Detail} [options.featured] a node to show, with its neighbours, even if its band would not name it
 * @returns {Layout}
 */
export function layOut(overview, options) {
  const { edges, bands } = overview;
  const members = bands.map((band) => band.members);
  if (edges && edges.length <= FOLLOWABLE.edgesPerNode * members.flat().length) {
    const ordered = untangle(members, edges);
    const tangled = crossings(ordered, edges) > FOLLOWABLE.crossings;
    const layout = tangled ? undefined : arrange(overview, ordered, edges, options);
    if (layout?.bands.every((box) => rowsOfChips(box) <= FOLLOWABLE.rows)) return layout;
  }
  return arrange(overview, members, null, options);
}

/** @param {BandBox} box */
const rowsOfChips = ({ chips }) => new Set(chips.map((chip) => chip.y)).size;

/**
 * @param {Overview} overview @param {Member[][]} members @param {Link[] | null} edges
 * @param {Parameters<typeof layOut>[1]} options
 * @returns {Layout}
 */
function arrange(overview, members, edges, { width, measure, featured }) {
  const tree = planTree(overview, width, measure);
  const { place, aligned, leaves } = tree;
  const count = overview.bands.length;
  const compact = aligned && count > MOST_SPACIOUS && !edges;

  const x = place === "above" ? MARGIN : tree.right + (aligned ? 0 : CROSSOVER);
  const spare = width - MARGIN - x - naturalWidth(overview.bands, measure);
  const flowsWidth = edges || overview.edgeCount === 0 ? 0 : flowsWidthFor(count, width, spare);
  const contentWidth = width - MARGIN - flowsWidth - x;
  const treeHeight = heightOfTree(leaves.length);
  const top = MARGIN + (place === "above" ? treeHeight + MARGIN : 0) + (flowsWidth ? FLOWS.heading : 0);
  const { pitch, gap } = spacing(tree, count, { compact, withEdges: !!edges });
  const style = {
    measure,
    contentWidth,
    compact,
    spread: !!edges,
    heading: headingWidth(overview.bands, contentWidth, compact, measure),
    complete: overview.bands.every((band) => band.members.length === band.nodes),
  };

  // Where names would need a row of their own in each of many bands, they wait until a node is chosen.
  const bare = compact && !style.heading && !featured;
  let y = top;
  const bands = overview.bands.map((band, index) => {
    const folded = aligned && leaves[index]?.leaves > 1; // its leaf has words, which need room
    const frame = { x, y, width: width - MARGIN - x, height: Math.max(pitch, folded ? PITCH.least : 0) - gap };
    let box = layOutBand(frame, band, index, bare ? [] : members[index], style);
    if (box.more && featured) box = layOutBand(frame, band, index, withNeighbours(band, index, featured), style);
    y += box.height + gap;
    return box;
  });
  const bottom = y - gap;

  const [treeTop, treeBottom] = place === "above" ? [MARGIN, MARGIN + treeHeight] : [top, bottom];
  const step = (treeBottom - treeTop) / leaves.length;
  const rows = leaves.map((_, i) =>
    aligned
      ? { middle: bands[i].y + bands[i].height / 2, boundary: bands[i].y - gap / 2 }
      : { middle: treeTop + (i + 0.5) * step, boundary: treeTop + i * step },
  );
  const questionsEnd = place === "between" ? x + contentWidth : tree.right - 6;
  return {
    width,
    height: bottom,
    aligned,
    compact,
    edges,
    flows: flowsWidth ? { x: x + contentWidth, y: top, width: flowsWidth, height: bottom - top } : undefined,
    branches: layOutTree(overview.branches, tree, { rows, bands, questionsEnd, measure }),
    bands,
  };
}

/**
 * Returns the distance from one band to the next, and the part of it that is left empty.
 * @param {TreePlan} tree @param {number} bands @param {{compact: boolean, withEdges: boolean}} style
 */
function spacing({ place, aligned, leaves }, bands, { compact, withEdges }) {
  let gap = compact ? GAP.compact : GAP.usual;
  if (place === "between") gap = GAP.forQuestion;

  let least = withEdges ? PITCH.withEdges : PITCH.least;
  if (compact) least = PITCH.compact;
  const most = PITCH.most + (place === "between" ? gap : 0);
  const filling = (place === "above" ? USUAL_HEIGHT / 2 : USUAL_HEIGHT) / bands;
  const asTallAsTree = place === "beside" && !aligned ? heightOfTree(leaves.length) / bands : 0;
  return { gap, pitch: Math.max(least, Math.min(most, filling), asTallAsTree) };
}

/** The height that a tree needs if its leaves do not lie level with the bands. @param {number} leaves */
const heightOfTree = (leaves) => leaves * PITCH.least;

/** The flows take a share of the width, and more if the nodes' names leave it spare. @param {number} bands @param {number} width @param {number} spare */
function flowsWidthFor(bands, width, spare) {
  const usual = width < NARROW ? FLOWS.narrow : FLOWS.share * width;
  return Math.min(FLOWS.perBand * bands, Math.max(usual, Math.min(FLOWS.most, spare)));
}
