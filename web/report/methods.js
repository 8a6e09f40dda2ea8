// The report's methods paragraph. It tells only of what was run, with the options that were used.
import { html } from "../shared/dom.js";
import { count, list, number, percent } from "../shared/format.js";
import { methodOf } from "../state/options.js";
import { WORKS } from "../wording/references.js";

/** @import { Options } from "../module/tiertree.d.ts" */
/** @import { Result, State } from "../state/types.d.ts" */
/** @typedef {(...works: (keyof typeof WORKS)[]) => string} Cite */

/** As core's; a page has no way to choose another. */
const DEFAULT_FOLDS = 5;

const quoted = (/** @type {string[]} */ names) => list(names.map((name) => `“${name}”`));

/** @param {Result} result @param {State} state */
export function methodsParts(result, state) {
  const { options } = state.project;
  /** @type {Set<string>} */
  const references = new Set();
  /** Returns the citation for the text, and adds the works to the references. @type {Cite} */
  const cite = (...works) => {
    for (const work of works) references.add(WORKS[work][1]);
    return `(${works.map((work) => WORKS[work][0]).join("; ")})`;
  };
  const sentences = [
    ...dataSentences(result, state),
    ...rankingSentences(result, state, cite),
    ...checkSentences(state),
    ...measureSentences(state, cite),
    `All of this was done with Tiertree ${state.about?.version}, with the random seed ${options.seed ?? 0}.`,
  ];
  const sorted = [...references].sort((a, b) => a.localeCompare(b, "en"));
  return [
    html("p", { id: "methods" }, sentences.filter(Boolean).join(" ")),
    html(
      "ul",
      { class: "references" },
      sorted.map((reference) => html("li", {}, reference)),
    ),
  ];
}

/** @param {Result} result @param {State} state */
function dataSentences({ report, mode }, { inspection, project: { files, options, names } }) {
  const nodes = count(inspection?.nodes ?? 0, "node");
  const source = quoted(files.map((file) => file.name));
  if (mode === "apply") return [`We read ${nodes} from ${source}.`];
  const edge = names?.edges ? `Where A ${names.edges} B` : "Where the files give an edge from A to B";
  return [
    `We read a directed network of ${nodes} and ${count(report.edges, "edge")}, of total weight ${number(report.totalWeight)}, from ${source}.`,
    `${edge}, we took ${options.reverse ? "B to rank above A" : "A to rank above B"}.`,
  ];
}

/** @param {Result} result @param {State} state @param {Cite} cite */
function rankingSentences({ mode }, state, cite) {
  const { options } = state.project;
  if (mode === "exact") {
    return [
      `We found the ranking of least agony ${cite("agony", "exact")}${limits(options)}, with each node as high as it can be.`,
    ];
  }
  if (mode !== "fit") {
    return [`We sorted the nodes into tiers with a saved decision tree over their attributes ${cite("trees")}.`];
  }
  const method = methodOf(state);
  const maxLeaves = options.maxLeaves ?? (method?.defaultMaxLeaves || undefined);
  const search =
    method?.name === "greedy"
      ? "the published greedy search"
      : `Tiertree’s “${method?.name}” search (${method?.description.toLowerCase()})`;
  return [
    `We sorted the nodes into tiers with a decision tree over their attributes that seeks a low agony ${cite("agony", "trees")}.`,
    `The tree was found by ${search}${limits({ ...options, maxLeaves })}.`,
    !!options.exclude?.length && `It was not allowed to use ${quoted(options.exclude)}.`,
    !!options.collapse?.length && `We then removed ${count(options.collapse.length, "split")} by hand.`,
  ];
}

/** @param {Options} options */
function limits({ maxTiers, maxLeaves, minLeaf }) {
  const set = [
    maxTiers && `at most ${count(maxTiers, "tier")}`,
    maxLeaves && `at most ${count(maxLeaves, "leaf", "leaves")}`,
    minLeaf && `at least ${count(minLeaf, "node")} in each leaf`,
  ].filter((limit) => typeof limit === "string");
  return set.length > 0 ? `, with ${list(set)}` : "";
}

/** @param {State} state */
function checkSentences({ findings: { verdict, unseen, permutation, stability }, project: { options } }) {
  const validation = `${options.folds ?? DEFAULT_FOLDS}-fold cross-validation over nodes`;
  return [
    verdict?.evidence.accuracy &&
      `To judge the attributes, we fitted a Bradley–Terry model on them, and scored its predictions of direction among held-out nodes in ${validation}, against both randomly flipped edges and shuffled attributes.`,
    verdict?.evidence.hierarchyP !== undefined &&
      "We tested for a hierarchy against networks with randomly flipped edges.",
    unseen && !unseen.unjudged && `The tree’s own accuracy comes from ${validation}.`,
    permutation &&
      `Its p-value is the larger of those from ${count(permutation.agonies.length, "refit")} to shuffled attributes and ${number(permutation.flippedAgonies.length)} to flipped edges.`,
    stability && "Each node’s stability comes from refits to resampled edges, corrected for chance.",
  ];
}

/** @param {State} state @param {Cite} cite */
function measureSentences({ findings: { measures, chance } }, cite) {
  if (!measures) return [];
  const { prior, intervals } = measures;
  const permutations = chance?.permutations;
  return [
    `We scored the nodes by David’s score ${cite("david")}, SpringRank ${cite("springRank")} and the Bradley–Terry model ${cite("bradleyTerry")}` +
      `${prior ? ", the last with a weak prior because the network is not strongly connected" : ""}.`,
    intervals &&
      `Their ${percent(intervals.level)} intervals come from ${count(intervals.resamples, "bootstrap resample")} of the ${intervals.resampled}.`,
    `We described the whole by its directional consistency ${cite("consistency")}, triangle transitivity ${cite("transitivity")}, steepness ${cite("steepness")}, linearity h′ ${cite("linearity")} and trophic incoherence ${cite("incoherence")}` +
      `${permutations ? `, and tested each against ${count(permutations, "network")} with the same pairs and random directions` : ""}.`,
  ];
}
