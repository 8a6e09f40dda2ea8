// The checks of trust, in words.
import { count, number, percent, pValue } from "../shared/format.js";

/** @import { Bounds, HeldOut, Permutation, Unseen } from "../module/tiertree.d.ts" */
/** @import { Finding, Findings } from "../state/types.d.ts" */
/** @typedef {[figure: string, meaning: string]} Answer */

/** The usual line between a finding and chance. */
const SIGNIFICANT = 0.05;
/** A node with at least this stability counts as steady. */
const STEADY = 0.8;
/** @type {Answer} */
const UNJUDGED = ["Can’t be judged", "Too few edges join nodes that are held out together."];

/**
 * Returns the questions, each with its answer if that has been found.
 * @param {Findings} findings
 * @returns {{name: Finding, question: string, answer?: Answer}[]}
 */
export function trustAnswers({ bounds, heldOut, unseen, permutation, stability }) {
  return [
    { name: "unseen", question: "Is it right for newcomers?", answer: unseen && accuracy(unseen) },
    { name: "heldOut", question: "Does its gain carry over?", answer: heldOut && carryOver(heldOut) },
    { name: "permutation", question: "Could it be chance?", answer: permutation && chance(permutation) },
    { name: "bounds", question: "How near the best is it?", answer: bounds && nearness(bounds) },
    { name: "stability", question: "Do nodes keep their place?", answer: stability && steadiness(stability) },
  ];
}

/** @param {Unseen} unseen @returns {Answer} */
function accuracy({ accuracy: { value, low, high }, unjudged }) {
  if (unjudged) return UNJUDGED;
  return [
    percent(value),
    `of the edges among held-out nodes point down, counting half of those within a tier (95% interval ${percent(low)} to ${percent(high)}). Chance gets 50%.`,
  ];
}

/** @param {HeldOut} heldOut @returns {Answer} */
function carryOver({ keptOnNodes, keptOnEdges, memorises, unjudged }) {
  if (unjudged) return UNJUDGED;
  const advice = memorises ? " The tree mostly memorises the nodes that it saw." : "";
  return [
    percent(keptOnNodes),
    `of its gain remains among held-out nodes, and ${percent(keptOnEdges)} on held-out edges between known nodes.${advice}`,
  ];
}

/** @param {Permutation} permutation @returns {Answer} */
function chance({ p, agonies, flippedAgonies }) {
  const best = (/** @type {number[]} */ list) => number(Math.min(...list));
  return [
    `p = ${pValue(p)}`,
    `The least agony was ${best(agonies)} in ${count(agonies.length, "refit")} with the facts shuffled, and ${best(flippedAgonies)} with the edges flipped at random. ` +
      (p <= SIGNIFICANT ? "Chance rarely does as well as this tree." : "Chance can do as well as this tree."),
  ];
}

/** @param {Bounds} bounds @returns {Answer} */
function nearness({ explained, chance, noHierarchy, exact }) {
  if (exact >= noHierarchy) return ["–", "No ranking does better than a single tier."];
  return [
    percent(explained),
    `of the way from no hierarchy to the best possible ranking. By chance, the same search gets ${percent(chance)} of the way.`,
  ];
}

/** @param {number[]} stability @returns {Answer} */
function steadiness(stability) {
  return [
    percent(stability.filter((share) => share >= STEADY).length / stability.length),
    `of the nodes score ${percent(STEADY)} or more in refits to resampled edges, where 0% is chance and 100% is always. The ranking has each one’s score.`,
  ];
}
