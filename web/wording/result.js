// A result in sentences.
import { relationOf } from "../figure/explain.js";
import { count, number } from "../shared/format.js";

/** @import { MethodInfo } from "../module/tiertree.d.ts" */
/** @import { Project, Result, State } from "../state/types.d.ts" */

/** @param {Project} project */
export const projectTitle = ({ title, example, files }) =>
  title || example?.title || files.map((file) => file.name).join(" · ");

/** @param {Result} result */
export function headline({ mode, report: { tiers, tierSizes }, overview: { branches } }) {
  const total = tierSizes.reduce((a, b) => a + b, 0);
  const nodes = count(total, "node");
  const sorted = `${nodes} into ${count(tiers, "tier")}`;
  if (mode === "exact") return `The edges alone sort ${sorted}`;
  if (mode !== "fit") return `The saved model sorts ${sorted}`;
  // As the figure has them, where one question may ask for several values.
  const questions = branches.reduce((sum, { yes, leaves }) => sum + (yes ? 1 : leaves - 1), 0);
  if (questions === 0) return `All ${nodes} share one tier`;
  return `${count(questions, "question sorts", "questions sort")} ${sorted}`;
}

/** On the page, "Recommended" is the finding's tree alone. @param {MethodInfo} [method] */
export const methodTitle = (method) => (method?.name === "auto" ? "Auto" : (method?.title ?? "Greedy"));

/** Says how far the ranking on show can be trusted, unless it is the finding's own. @param {State} state */
export function treeCaution({ result, finding, about }) {
  if (!result || result.recommended || result.mode === "apply" || result.mode === "score") return "";
  if (result.provisional) return "This is a quick ranking. The exact one will replace it, and may move some nodes.";
  const luck = finding?.verdict === "none" ? " Coin flips give tiers like these too." : "";
  if (result.mode === "exact") return luck.trim();
  const method = methodTitle(about?.methods.find(({ name }) => name === result.report.method));
  const limit = finding?.tree
    ? "Only the recommended one was tested on others."
    : "It has not been shown to hold for others.";
  return `This tree, by ${method}, describes these nodes only. ${limit}${luck}`;
}

/** Says what it takes to be at the top: in the user's word for an edge, or else as the files were read. @param {State} state */
export function topMeaning(state) {
  if (state.result?.mode === "apply") return "";
  const relation = relationOf(state);
  if (relation) return `Where ${relation("A", "B")}, A ranks above B.`;
  return state.inspection?.reading ?? "";
}

/** @param {Result} result */
export function agonyMeaning({ report }) {
  const loops = report.loopWeight > 0 ? ` Each figure includes ${number(report.loopWeight)} from self-loops.` : "";
  return (
    "Agony adds up the edges that fail to point down, so lower is better. One that stays in its tier costs its weight, " +
    `and as much again for each tier that it climbs.${loops}`
  );
}
