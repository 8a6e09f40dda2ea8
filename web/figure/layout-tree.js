// Lays out the tree. It lies on its side, and each question sits between its two subtrees: on the
// very boundary between tiers that it makes. No other line enters that row to its right, so a
// question can be long while a level of depth takes only a few pixels.
import { count, short } from "../shared/format.js";
import { MARGIN, NARROW } from "./metrics.js";
import { fit } from "./text.js";

/** @import { Band, Branch, Overview } from "../worker/view.d.ts" */
/** @import { BandBox, BranchBox, Measure, TreePlan } from "./types.d.ts" */

export const PILL = { height: 20, padding: 7, widestQuestion: 260, widestLeaf: 130 };
/** The most for one level, and the most for all levels together where room is short. */
const INDENT = { most: 30, tight: 10, allBeside: 130, allBetween: 42 };
/** Room after a stem for "yes" or "no". */
const ANSWER = 26;
/** The tree aims at the first share of the width, and moves out of the way past the second. */
const SHARE = { usual: 0.3, most: 0.48 };

/** @param {Overview} overview @param {number} width @param {Measure} measure @returns {TreePlan} */
export function planTree({ branches, bands }, width, measure) {
  const sequence = inOrder(branches);
  const leaves = sequence.filter((branch) => !branch.yes);
  const aligned = leaves.every((leaf, i) => leaf.band === i);
  const shape = { sequence, leaves, aligned };
  if (branches.length < 2) return { ...shape, place: "beside", indent: 0, right: MARGIN };

  const depth = Math.max(...leaves.map((leaf) => leaf.path.length));
  const needs = branches.map((branch) => {
    const label = fit(labelOf(branch, bands, aligned), branch.yes ? PILL.widestQuestion : PILL.widestLeaf, measure);
    return { level: branch.path.length, width: pillWidth(label.width) + (branch.yes ? 8 : ANSWER) };
  });
  /** @param {number} indent */
  const extent = (indent) => Math.ceil(Math.max(...needs.map((need) => need.level * indent + need.width)));
  const tight = Math.min(INDENT.tight, INDENT.allBeside / depth);
  if (width >= NARROW && extent(tight) <= SHARE.most * width) {
    let indent = INDENT.most;
    while (indent > tight && extent(indent) > SHARE.usual * width) indent = Math.max(tight, indent - 1);
    return { ...shape, place: "beside", indent, right: MARGIN + extent(indent) };
  }
  if (!aligned) {
    const indent = Math.min(INDENT.most, (SHARE.usual * width) / depth);
    return { ...shape, place: "above", indent, right: Math.min(width - MARGIN, MARGIN + extent(indent) + ANSWER) };
  }
  const indent = Math.min(INDENT.tight, INDENT.allBetween / depth);
  return { ...shape, place: "between", indent, right: MARGIN + (depth - 0.5) * indent + ANSWER };
}

/**
 * @param {Branch[]} branches
 * @param {TreePlan} plan
 * @param {object} room
 * @param {{middle: number, boundary: number}[]} room.rows the height of each leaf, and of the line above it
 * @param {BandBox[]} room.bands
 * @param {number} room.questionsEnd
 * @param {Measure} room.measure
 * @returns {BranchBox[]} in the order of the branches
 */
export function layOutTree(branches, { place, indent, right, leaves, sequence, aligned }, room) {
  const { rows, bands, questionsEnd, measure } = room;
  const bandData = bands.map((box) => box.band);
  /** @type {Map<Branch, BranchBox>} */
  const boxes = new Map();
  let row = 0; // of the next leaf
  for (const branch of sequence) {
    const left = MARGIN + branch.path.length * indent;
    const stem = left + Math.min(12, indent / 2);
    const words = branch.yes || place !== "between" ? labelOf(branch, bandData, aligned) : "";
    const label = fit(words, branch.yes ? questionsEnd - left - 2 * PILL.padding : PILL.widestLeaf, measure);
    const box = { branch, label, stem, width: pillWidth(label.width), height: PILL.height };
    if (branch.yes) {
      boxes.set(branch, { ...box, x: left, y: rows[row].boundary - PILL.height / 2 });
      continue;
    }
    const feeders = leaves.filter((leaf) => leaf.band === branch.band);
    const band = bands[branch.band];
    const port = { x: band.x, y: band.y + (band.height * (feeders.indexOf(branch) + 1)) / (feeders.length + 1) };
    boxes.set(branch, {
      ...box,
      x: right - box.width - (aligned && box.width ? 6 : 0),
      y: rows[row].middle - PILL.height / 2,
      port: place === "above" ? undefined : port,
    });
    row++;
  }
  return branches.map((branch) => /** @type {BranchBox} */ (boxes.get(branch)));
}

/** @param {number} text its width */
const pillWidth = (text) => (text ? text + 2 * PILL.padding : 0);

/**
 * Returns the branches from the top of the figure to its bottom. An overview's tree is shallow
 * enough for recursion.
 * @param {Branch[]} branches
 * @returns {Branch[]}
 */
function inOrder(branches, at = 0) {
  const branch = branches[at];
  if (!branch?.yes) return branch ? [branch] : [];
  const [upper, lower] = branch.yesAbove ? [branch.yes, branch.no] : [branch.no, branch.yes];
  return [...inOrder(branches, upper), branch, ...inOrder(branches, lower)];
}

/** A leaf that lies level with its band needs no words. @param {Branch} branch @param {Band[]} bands @param {boolean} aligned */
function labelOf(branch, bands, aligned) {
  if (branch.yes) return `${branch.question}?`;
  if (branch.leaves > 1) return count(branch.leaves - 1, "more split");
  const band = bands[branch.band];
  return aligned ? "" : `${short(branch.nodes)} in ${band.name ?? `tier ${band.first}`}`;
}
