// The report's methods. They tell only of what the report shows, and say what each method is.
import { html } from "../shared/dom.js";
import { count, percent } from "../shared/format.js";
import { methodOf } from "../state/options.js";
import {
  commandLineOf,
  dataSentences,
  hasParts,
  limits,
  methodSentences,
  prose,
  softwareSentence,
  sourceOf,
  springRankSentence,
} from "../wording/paper.js";
import { cite, referencesIn } from "../wording/references.js";

/** @import { Inspection } from "../module/tiertree.d.ts" */
/** @import { Result, State } from "../state/types.d.ts" */

const AGONY = `agony ${cite("agony")}, the cost of the edges that fail to point down`;

/** @param {Result} result @param {Inspection} inspection @param {State} state */
export function methodsParts(result, inspection, state) {
  const { project, finding, about } = state;
  // The finding's tree is told of only if it is the one on show.
  const shown = finding && (result.recommended ? finding : { ...finding, tree: null, accuracy: null });
  const ofFinding = shown ? methodSentences({ project, inspection, finding: shown }) : [];
  const paragraphs = [
    result.mode === "apply"
      ? [`We read ${count(inspection.nodes, "node")} from ${sourceOf(project)}.`]
      : dataSentences({ project, inspection }),
    [...ofFinding, ...(result.recommended ? [] : rankingSentences(result, state))],
    [
      ofFinding.length === 0 && result.mode !== "apply" && springRankSentence(inspection),
      ...measureSentences(inspection, state),
    ],
    [softwareSentence({ project, version: about?.version })],
  ].map(prose);
  return [
    html(
      "div",
      { id: "methods" },
      paragraphs.map((text) => text && html("p", {}, text)),
    ),
    finding && html("p", {}, "In the folder that holds the files, this command repeats the finding:"),
    finding && html("pre", {}, commandLineOf({ project })),
    html(
      "ul",
      { class: "references" },
      referencesIn(paragraphs.join(" ")).map((reference) => html("li", {}, reference)),
    ),
  ];
}

/** Says where tiers come from that are not the finding's. @param {Result} result @param {State} state */
function rankingSentences({ mode }, state) {
  const { options } = state.project;
  if (mode === "exact") {
    return [
      `The tiers are the ranking of least ${AGONY}, found exactly ${cite("exact")}${limits(options)}, with each node as high as it can be.`,
    ];
  }
  if (mode !== "fit") return [`The tiers come from a saved decision tree on the nodes’ facts ${cite("trees")}.`];
  const method = methodOf(state);
  const maxLeaves = options.maxLeaves ?? (method?.defaultMaxLeaves || undefined);
  const search =
    method?.name === "greedy"
      ? "the published greedy search, which takes the split that lowers the agony most until none does"
      : `Tiertree’s “${method?.name}” search (${method?.description.toLowerCase()})`;
  return [
    `The tiers come from a decision tree on the nodes’ facts ${cite("trees")}${limits({ ...options, maxLeaves })}, which seeks a low ${AGONY}.`,
    `It was found by ${search}.`,
    !!options.collapse?.length && `We then removed ${count(options.collapse.length, "split")} by hand.`,
  ];
}

/** @param {Inspection} inspection @param {State} state */
function measureSentences(inspection, { findings: { measures, chance } }) {
  if (!measures) return [];
  const { prior, intervals } = measures;
  const permutations = chance?.permutations;
  return [
    `The table of nodes has two more scores. David’s score ${cite("david")} is a node’s share of wins less its share of losses against each opponent, weighted by how those opponents did.`,
    `The Bradley–Terry score ${cite("bradleyTerry")} is the strength that best predicts who beats whom` +
      `${prior ? ", here with one imagined draw for each node, which keeps it finite" : ""}.`,
    intervals &&
      `The ${percent(intervals.level)} intervals come from ${count(intervals.resamples, "bootstrap resample")}, each of which adds chance noise to the results of the same pairs.`,
    !hasParts(inspection) &&
      `The table of indices says what each one measures. They are directional consistency ${cite("consistency")}, triangle transitivity ${cite("transitivity")}, steepness ${cite("steepness")}, linearity h′ ${cite("linearity")} and trophic incoherence ${cite("incoherence")}` +
        `${permutations ? `, and we tested each against ${count(permutations, "network")} with the same pairs and random directions` : ""}.`,
  ];
}
