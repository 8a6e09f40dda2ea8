// The results and methods in the words of a paper. Each claim is the finding's own, and each method is told only
// if it was used.
import { count, fixed, list, number, percent, pValue, sentence, visible } from "../shared/format.js";
import { withFiltersInWords } from "./filters.js";
import { cite } from "./references.js";

export { commandLineOf } from "./command.js";

/** @import { Finding, Inspection, Measures, Options } from "../module/tiertree.d.ts" */
/** @import { Project } from "../state/types.d.ts" */
/**
 * @typedef {object} Facts
 * @property {Project} project
 * @property {Inspection} inspection
 * @property {Finding} finding
 * @property {Measures} [measures]
 * @property {string} [title]
 * @property {string} [version]
 */
/** A sentence, or anything false where it does not apply. @typedef {string | false | null | undefined} Sentence */

/** Past this many, names are counted and not listed. */
const MOST_NAMED = 6;

/** The codes of the notes that state the selection. */
export const SELECTION_NOTES = ["selection", "parts", "half-draws", "age"];

/** What each index is, in a few words. @type {Record<string, string | undefined>} */
const INDICES = {
  transitivity: `triangle transitivity, which is 1 if no three nodes form a cycle ${cite("transitivity")}`,
  steepness: `steepness, which is 1 if the higher of every two nodes always prevails ${cite("steepness")}`,
  linearity: `linearity h′, which is 1 if the nodes fall into one strict order ${cite("linearity")}`,
};

/** Returns the data, the methods and the results as one paragraph of plain text. @param {Facts} facts */
export const paragraphOf = (facts) =>
  prose([
    "Methods:",
    ...dataSentences(facts),
    ...methodSentences(facts),
    softwareSentence(facts),
    ...resultSentences(facts),
    ...indexSentences(facts),
  ]);

/** Joins sentences on one line, with one kind of quotation mark. @param {Sentence[]} sentences */
export const prose = (sentences) =>
  visible(sentences.filter(Boolean).join(" ")).replace(/(?<=^|[\s(])"([^"]*)"(?=$|[\s.,;:)])/g, "“$1”");

/** @param {string[]} names */
const quoted = (names) => list(names.map((name) => `“${name}”`));

/** @param {Project} project */
export const sourceOf = ({ files }) =>
  files.length > MOST_NAMED ? count(files.length, "file") : quoted(files.map((file) => file.name));

/** Says what was read, and which of it counts. @param {Pick<Facts, "project" | "inspection" | "title">} facts */
export function dataSentences({ project, inspection, title }) {
  const { nodes, edges, totalWeight, network, networks } = inspection;
  const weight = totalWeight === edges ? "" : `, of total weight ${number(totalWeight)}`;
  const verb = project.names?.edges;
  return [
    `${title ? `For “${title}”, we` : "We"} analysed a directed network of ${count(nodes, "node")} and ${count(edges, "edge")}${weight}, from ${sourceOf(project)}.`,
    !!networks?.length && !!network && `Of the networks there, we took “${network}”.`,
    project.example?.synthetic && "The data are invented.",
    inspection.reading,
    verb && `Where A ${verb} B, we took ${project.options.reverse ? "B to rank above A" : "A to rank above B"}.`,
    ...selectionSentences(project.options, inspection),
  ];
}

/** @param {Options} options @param {Inspection} inspection @returns {Sentence[]} */
export function selectionSentences(options, inspection) {
  const { aliases = {}, exclude = [] } = options;
  const merged = Object.keys(aliases).length;
  return [
    merged > 0 &&
      `We merged ${count(merged, "name")} with ${merged === 1 ? "another" : "others"} for the same individual.`,
    ...inspection.notes
      .filter(({ code }) => SELECTION_NOTES.includes(code))
      .map((note) => sentence((note.code === "selection" ? "we " : "") + withFiltersInWords(note, options))),
    exclude.length > 0 && `We left out ${quoted(exclude)}.`,
  ];
}

/** @param {Inspection} inspection */
export const hasParts = ({ parts = [] }) => parts.length > 1;

/** @param {Inspection} inspection */
export const springRankSentence = (inspection) =>
  `We scored the nodes by the edges alone with SpringRank ${cite("springRank")}, which treats each edge as a spring that holds its source one step above its target${hasParts(inspection) ? ", and compared scores only within a part" : ""}.`;

/** Says how the finding was reached. @param {Pick<Facts, "project" | "inspection" | "finding">} facts @returns {Sentence[]} */
export function methodSentences({ project: { options }, inspection, finding }) {
  const { verdict, tree, accuracy, caveats } = finding;
  if (verdict === "too-little-data") return [];
  const inParts = hasParts(inspection);
  const hasFacts = !caveats.some(({ code }) => code === "no-facts");
  return [
    springRankSentence(inspection),
    hasFacts &&
      `We correlated each fact about the nodes with those scores, and compared the strongest correlation with the strongest that arose when the ${inParts ? "individuals were shuffled within their groups" : "nodes were shuffled"} or the edges flipped at random, which allows for the number of facts tried ${cite("manyTests")}.`,
    verdict === "explained"
      ? finding.effects.length > 0 && "We took further facts one at a time, each only if it added to those before it."
      : "We tested for a hierarchy by comparing how well such scores fit the edges with how well they fit edges flipped at random.",
    tree &&
      `We then sorted the nodes into tiers with a decision tree on the facts that go with rank ${cite("trees")}${limits({ minLeaf: options.minLeaf })}. It seeks a low agony ${cite("agony")}, the cost of the edges that fail to point down. The candidates were trees of the edges as observed, and one of the edges as smoothed by a Bradley–Terry model ${cite("bradleyTerry")}, in which the facts set the odds that one node ranks above another.`,
    accuracy &&
      `To judge the tree, we held out a fifth of the ${inParts ? "individuals" : "nodes"} at a time, chose the facts and the tree afresh without them, and scored the edges among them, with half marks for an edge within a tier.`,
  ];
}

/** @param {Options} options */
export function limits({ maxTiers, maxLeaves, minLeaf }) {
  const set = [
    maxTiers && `at most ${count(maxTiers, "tier")}`,
    maxLeaves && `at most ${count(maxLeaves, "leaf", "leaves")}`,
    minLeaf && `at least ${count(minLeaf, "node")} in each leaf`,
  ].filter((limit) => typeof limit === "string");
  return set.length > 0 ? `, with ${list(set)}` : "";
}

/** @param {Facts} facts @returns {Sentence[]} */
function resultSentences({ finding }) {
  const { effects, tree, accuracy } = finding;
  const strengths = effects.map(({ title, strength }) => `${fixed(strength)} for ${title}`);
  return [
    `Results: ${finding.sentence}`,
    finding.evidence,
    effects.length > 0 && `The correlation with rank, less what chance would give, was ${list(strengths)}.`,
    tree && `The tree has ${count(tree.leaves, "leaf", "leaves")} in ${count(tree.tiers, "tier")}.`,
    accuracy && accuracySentence(accuracy),
    ...caveatsOf(finding).map(({ message }) => sentence(message)),
  ];
}

/** Returns the caveats, less the one that the evidence already gives. @param {Finding} finding */
export const caveatsOf = ({ caveats }) => caveats.filter(({ code }) => code !== "no-facts");

/** @param {NonNullable<Finding["accuracy"]>} accuracy */
export const accuracySentence = ({ value, low, high }) =>
  `Among nodes that it never saw, the tree was right on ${percent(value)} of the edges by weight (95% interval ${percent(low)} to ${percent(high)}), where a coin gets 50%.`;

/** Describes a hierarchy that was found, by those indices that can be taken at face value. @param {Facts} facts */
function indexSentences({ finding: { verdict }, measures }) {
  if (verdict !== "explained" && verdict !== "unexplained") return [];
  return (measures?.details ?? []).map(
    ({ name, value, chance, p, caveat }) =>
      name in INDICES &&
      value !== null &&
      !caveat &&
      sentence(
        `${INDICES[name]}, was ${fixed(value)}${chance === null || p === null ? "" : `, against ${fixed(chance)} for edges flipped at random (p = ${pValue(p)})`}`,
      ),
  );
}

/** @param {Pick<Facts, "project" | "version">} facts */
export const softwareSentence = ({ project, version }) =>
  `We used Tiertree${version ? ` ${version}` : ""}, with the random seed ${project.options.seed ?? 0}.`;
