// The checks of trust, in words. Where the command says the same, the sentence comes with the result.
import { percent, pValue } from "../shared/format.js";

/** @import { Bounds, HeldOut, Permutation, Unseen } from "../module/tiertree.d.ts" */
/** @import { Finding, Findings } from "../state/types.d.ts" */
/** @typedef {[figure: string, meaning: string]} Answer */

/** The usual line between a finding and chance. */
const SIGNIFICANT = 0.05;
/** A node with at least this stability counts as steady, as in the command. */
const STEADY = 0.9;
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
const accuracy = ({ accuracy, unjudged, sentence = "" }) => (unjudged ? UNJUDGED : [percent(accuracy.value), sentence]);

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
const chance = ({ p, sentence }) => [
  `p = ${pValue(p)}`,
  `${sentence} Chance ${p <= SIGNIFICANT ? "rarely does" : "can do"} as well as this tree.`,
];

/** @param {Bounds} bounds @returns {Answer} */
const nearness = ({ explained, noHierarchy, exact, sentence = "" }) =>
  exact >= noHierarchy ? ["–", "No ranking does better than a single tier."] : [percent(explained), sentence];

/** @param {number[]} stability @returns {Answer} */
function steadiness(stability) {
  return [
    percent(stability.filter((share) => share >= STEADY).length / stability.length),
    `of the nodes score ${percent(STEADY)} or more in refits to resampled edges, where 0% is chance and 100% is always. The ranking has each one’s score.`,
  ];
}
