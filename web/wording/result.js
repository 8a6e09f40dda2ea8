// A result in sentences.
import { html, userText } from "../shared/dom.js";
import { count, number, percent } from "../shared/format.js";

/** @import { Child } from "../shared/dom.js" */
/** @import { Names, Project, Result } from "../state/types.d.ts" */

/** @param {Project} project */
export const projectTitle = ({ example, files }) => example?.title ?? files.map((file) => file.name).join(" · ");

/** @param {Result} result */
export function headline({ mode, report: { tiers, tierSizes, leaves = 1 } }) {
  const total = tierSizes.reduce((a, b) => a + b, 0);
  const nodes = count(total, "node");
  const sorted = `${nodes} into ${count(tiers, "tier")}`;
  if (mode === "exact") return `The edges alone sort ${sorted}`;
  if (mode !== "fit") return `The saved model sorts ${sorted}`;
  if (leaves === 1) return `All ${nodes} share one tier`;
  return `${count(leaves - 1, "question sorts", "questions sort")} ${sorted}`;
}

/** @param {Result} result */
export const isWeighted = ({ report }) => report.totalWeight !== report.edges;

/** Whether any edge joins two nodes. @param {Result} result */
export const hasDirection = ({ report: { direction } }) => direction.down + direction.level + direction.up > 0;

/** Says which way the edges point. @param {Result} result @param {Names} [names] @returns {Child[]} */
export function directionWords(result, names) {
  if (!hasDirection(result)) return [];
  const { down, level, up } = result.report.direction;
  return [
    html(
      "strong",
      {},
      `${percent(down)} of the `,
      names?.edges && ["“", userText(names.edges), "” "],
      "edges point down",
    ),
    `${isWeighted(result) ? ", by weight" : ""}; ${percent(level)} stay within a tier and ${percent(up)} point up. `,
  ];
}

/** @param {Result} result */
export function agonyMeaning({ report }) {
  const loops = report.loopWeight > 0 ? ` Each figure includes ${number(report.loopWeight)} from self-loops.` : "";
  return (
    "Agony adds up the edges that fail to point down, so lower is better. One that stays in its tier costs its weight, " +
    `and as much again for each tier that it climbs.${loops}`
  );
}

/** Sets off the claim with which a verdict's sentence opens from its evidence. @param {string} sentence */
export function verdictWords(sentence) {
  const colon = sentence.indexOf(": ");
  const end = colon < 0 ? sentence.length : colon + 1;
  return [html("strong", {}, sentence.slice(0, end)), sentence.slice(end)];
}
