// Lays out the tree. It lies on its side, and each question sits between its two subtrees: on the
// very boundary between tiers that it makes. No other line enters that row to its right, so a
// question can be long while a level of depth takes only a few pixels. In a deep tree even
// that would squeeze the lines together, so a question that is next to its parent is stacked on it.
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
/** Questions are stacked in a tree with more levels than this. */
const MOST_INDENTED = 8;
/** How far a stacked question's line to its leaf keeps from the one that joins it to its parent. */
const SIDESTEP = 9;
/** The tree aims at the first share of the width, and moves out of the way past the second. */
const SHARE = { usual: 0.3, most: 0.48 };

/** @param {Overview} overview @param {number} width @param {Measure} measure @returns {TreePlan} */
export function planTree({ branches, bands }, width, measure) {
  const sequence = inOrder(branches);
  const leaves = sequence.filter((branch) => !branch.yes);
  const aligned = leaves.every((leaf, i) => leaf.band === i);
  const levels = levelsOf(branches, sequence);
  const shape = { sequence, leaves, aligned, levels };
  if (branches.length < 2) return { ...shape, place: "beside", indent: 0, right: MARGIN };

  const depth = Math.max(...levels.values());
  const answer = ANSWER + (leaves.some((leaf) => levels.get(leaf) !== leaf.path.length) ? SIDESTEP : 0);
  const needs = branches.map((branch) => {
    const label = fit(labelOf(branch, bands, aligned), branch.yes ? PILL.widestQuestion : PILL.widestLeaf, measure);
    return { level: levels.get(branch) ?? 0, width: pillWidth(label.width) + (branch.yes ? 8 : answer) };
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
  return { ...shape, place: "between", indent, right: MARGIN + (depth - 0.5) * indent + answer };
}

/**
 * Returns how many times each branch is indented.
 * @param {Branch[]} branches parents first @param {Branch[]} sequence
 * @returns {Map<Branch, number>}
 */
function levelsOf(branches, sequence) {
  const stacks = branches.some((branch) => branch.path.length > MOST_INDENTED);
  const levels = new Map(branches.slice(0, 1).map((root) => [root, 0]));
  for (const parent of branches.filter((branch) => branch.yes)) {
    for (const child of [branches[parent.yes], branches[parent.no]]) {
      const oneLeafBetween = Math.abs(sequence.indexOf(child) - sequence.indexOf(parent)) === 2;
      levels.set(child, (levels.get(parent) ?? 0) + (stacks && oneLeafBetween ? 0 : 1));
    }
  }
  return levels;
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
export function layOutTree(branches, { place, indent, right, leaves, sequence, aligned, levels }, room) {
  const { rows, bands, questionsEnd, measure } = room;
  const bandData = bands.map((box) => box.band);
  /** @type {Map<Branch, BranchBox>} */
  const boxes = new Map();
  let row = 0; // of the next leaf
  for (const branch of sequence) {
    const left = MARGIN + (levels.get(branch) ?? 0) * indent;
    const words = branch.yes || place !== "between" ? labelOf(branch, bandData, aligned) : "";
    const label = fit(words, branch.yes ? questionsEnd - left - 2 * PILL.padding : PILL.widestLeaf, measure);
    const box = { branch, label, stem: 0, width: pillWidth(label.width), height: PILL.height };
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
  const list = branches.map((branch) => /** @type {BranchBox} */ (boxes.get(branch)));
  for (const parent of list.filter((box) => box.branch.yes)) {
    for (const child of [list[parent.branch.yes], list[parent.branch.no]]) {
      child.stem ||= parent.x + Math.min(12, indent / 2);
      if (!child.branch.yes || child.x !== parent.x) continue;
      const leafBetween = child.branch.yesAbove === child.y > parent.y ? child.branch.yes : child.branch.no;
      list[leafBetween].stem = child.stem + SIDESTEP;
    }
  }
  return list;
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
  if (branch.yes) return `${branch.question}?${branch.missing ? " (no if missing)" : ""}`;
  if (branch.leaves > 1) return count(branch.leaves - 1, "more split");
  const band = bands[branch.band];
  return aligned ? "" : `${short(branch.nodes)} in ${band.name ?? `tier ${band.first}`}`;
}
