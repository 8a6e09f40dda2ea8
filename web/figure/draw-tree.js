import { svg } from "../shared/dom.js";
import { count, visible } from "../shared/format.js";
import { choice, path, rectangle, text } from "./paint.js";
import { FONT } from "./text.js";

/** @import { Branch } from "../worker/view.d.ts" */
/** @import { Palette } from "./paint.js" */
/** @import { BranchBox, Layout } from "./types.d.ts" */

/** The most characters of a leaf's rule to give on hover. */
const LONGEST_RULE = 400;

/** @param {BranchBox} box */
const middle = (box) => box.y + box.height / 2;

/**
 * Draws the tree. A yes branch is solid and a no branch dashed, as in the paper.
 * @param {Layout} layout
 * @param {Palette} colours
 * @param {(branch: Branch) => boolean} isLit
 */
export function drawTree({ branches, aligned, compact }, colours, isLit) {
  if (branches.length < 2) return [];
  /** @param {Branch} branch */
  const stroke = (branch) =>
    isLit(branch) ? { stroke: colours.accent, "stroke-width": 2.6 } : { stroke: colours.muted, "stroke-width": 1.2 };
  const lines = svg("g", { fill: "none" });
  const answers = svg("g", { "font-size": FONT.smallest });

  for (const box of branches) {
    const { branch, port } = box;
    if (port && box.width > 0) lines.append(svg("path", { d: lineToBand(box, port, aligned), ...stroke(branch) }));
    if (!branch.yes) continue;
    for (const answer of /** @type {const} */ (["yes", "no"])) {
      const child = branches[branch[answer]];
      const dashes = answer === "no" ? "4 3" : undefined;
      lines.append(svg("path", { d: lineToChild(box, child), ...stroke(child.branch), "stroke-dasharray": dashes }));
      if (compact) continue; // the legend tells the lines apart
      const lit = isLit(child.branch);
      answers.append(
        text(answer, child.stem + 5, middle(box) + sideOf(child, box) * 16.5 - 0.8, {
          fill: lit ? colours.accent : colours.muted,
          "font-weight": lit ? "bold" : undefined,
        }),
      );
    }
  }

  const pills = branches.map((box, index) => box.width > 0 && drawPill(box, index, colours, isLit(box.branch)));
  return [lines, answers, ...pills];
}

/** Returns 1 for a child below its parent, and −1 for one above. @param {BranchBox} child @param {BranchBox} parent */
const sideOf = (child, parent) => Math.sign(middle(child) - middle(parent));

/** @param {BranchBox} parent @param {BranchBox} child */
function lineToChild(parent, child) {
  if (child.x === parent.x) return path`M${child.stem} ${middle(parent)}V${middle(child)}`; // they are stacked
  const radius = Math.min(5, child.x - child.stem);
  const turn = sideOf(child, parent) * radius;
  return path`M${child.stem} ${middle(parent)}V${middle(child) - turn}q0 ${turn} ${radius} ${turn}H${child.x}`;
}

/** @param {BranchBox} leaf @param {{x: number, y: number}} port @param {boolean} aligned */
function lineToBand(leaf, port, aligned) {
  const [x, y] = [leaf.x + leaf.width, middle(leaf)];
  const bend = aligned ? 0 : (port.x - x) / 2;
  return path`M${x} ${y}C${x + bend} ${y} ${port.x - bend} ${port.y} ${port.x} ${port.y}`;
}

/** @param {BranchBox} box @param {number} index @param {Palette} colours @param {boolean} lit */
function drawPill(box, index, colours, lit) {
  const { branch, label } = box;
  const looks = {
    lit: { fill: colours.accent, stroke: colours.accent, ink: colours.surface },
    question: { fill: colours["accent-soft"], stroke: colours.accent, ink: colours.ink },
    leaf: { fill: colours.surface, stroke: colours.line, ink: colours.muted },
  };
  const kind = branch.yes ? "question" : "leaf";
  const { fill, stroke, ink } = looks[lit ? "lit" : kind];
  return choice(
    "branch",
    index,
    branch.yes ? label.full : `${count(branch.nodes, "node")}: ${visible(branch.rule.slice(0, LONGEST_RULE))}`,
    rectangle(box, { rx: 5, fill, stroke }),
    text(label.text, box.x + box.width / 2, middle(box), { "text-anchor": "middle", fill: ink }),
  );
}
