// The report: one HTML file with the whole analysis. It is built from elements and only then turned
// into text, so that the user's text stays text.
import { allPictures } from "../plots/index.js";
import { html, smallPrint, userText } from "../shared/dom.js";
import { count, number, sentence } from "../shared/format.js";
import { wantsRecommended } from "../state/options.js";
import { indexParts } from "../wording/indices.js";
import { noteItems, notesOf } from "../wording/notes.js";
import { hasParts, SELECTION_NOTES } from "../wording/paper.js";
import { agonyMeaning, projectTitle, topMeaning, treeCaution } from "../wording/result.js";
import { methodsParts } from "./methods.js";
import { effectParts, findingParts } from "./opening.js";
import styles from "./report.css";
import { nodeParts, partsTable, rulesTable } from "./tables.js";

/** @import { Child } from "../shared/dom.js" */
/** @import { Analyst } from "../state/analyst.js" */
/** @import { Checker } from "../state/checker.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Finding, Result, State } from "../state/types.d.ts" */

/** The findings that a report waits for, if they are on their way. @type {Finding[]} */
const ESSENTIAL = ["verdict", "measures", "chance"];
/** The report may load nothing and run nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** @param {Store} store @param {Analyst} analyst @param {Checker} checker */
export async function reportFile(store, analyst, checker) {
  checker.run(ESSENTIAL.filter((name) => store.state.pending[name])); // which puts them first
  await store.until(isSettled);
  const { state } = store;
  const { result, inspection, project, finding, about } = state;
  const nodes = result && (await nodeParts(result, state, analyst));
  const pictures = result ? await allPictures(state, analyst) : [];
  if (!result || !inspection || !nodes || store.state.result !== result) {
    throw new Error("The result changed while the report was being made. Save it again.");
  }
  const title = projectTitle(project);
  const inParts = hasParts(inspection); // whose scores and indices do not compare
  const [tiers, ...plots] = pictures;
  const notes = otherNotes(state);
  const body = html(
    "body",
    {},
    html(
      "main",
      {},
      smallPrint(`Tiertree ${about?.version} report`, project.example?.synthetic && ", on invented data"),
      html("h1", {}, userText(title)),
      findingParts(result, inspection, state),
      section("What matters", finding ? effectParts(finding) : []),
      section("Tiers", [
        figure(tiers, 0, [treeCaution(state), topMeaning(state)]),
        result.mode !== "exact" && rulesTable(result),
        agony(result),
      ]),
      section("Groups and periods", inParts ? [partsTable(result)] : []),
      section("Scores", inParts ? [] : plots.map((plot, i) => figure(plot, i + 1))),
      section("Indices", inParts ? [] : indices(state)),
      section("Methods", methodsParts(result, inspection, state)),
      section("Notes on the files", [notes.length > 0 && html("ul", {}, noteItems(notes))]),
      section("Nodes", nodes),
    ),
  );
  return htmlFile(`${title}: Tiertree report`, body);
}

/** Whether all that the report needs has come, and the finding's tree is on show if it is going to be. @param {State} state */
function isSettled({ pending, progress, project, result, finding, fault }) {
  const awaitsTree = !!finding?.tree && wantsRecommended(project) && result?.mode === "fit" && !result.recommended;
  return !progress && !ESSENTIAL.some((name) => pending[name]) && (!awaitsTree || !!fault);
}

/** @param {string} title @param {HTMLElement} body */
function htmlFile(title, body) {
  const head = [
    html("meta", { charset: "utf-8" }),
    html("meta", { "http-equiv": "Content-Security-Policy", content: POLICY }),
    html("meta", { name: "viewport", content: "width=device-width, initial-scale=1" }),
    html("title", {}, title),
  ].map((element) => element.outerHTML);
  const text = `<!doctype html>\n<html lang="en"><head>${head.join("")}<style>${styles}</style></head>${body.outerHTML}</html>\n`;
  return new Blob([text], { type: "text/html" });
}

/** Returns a section, unless it would be empty. @param {string} title @param {Child[]} parts */
const section = (title, parts) => parts.some(Boolean) && html("section", {}, html("h2", {}, title), parts);

/** @param {Result} result */
function agony(result) {
  const { edges, agony, totalWeight } = result.report;
  return (
    result.mode !== "apply" &&
    smallPrint(
      `The agony of the ${count(edges, "edge")} is ${number(agony)}, against ${number(totalWeight)} for no hierarchy. `,
      agonyMeaning(result),
    )
  );
}

/** @param {{title: string, caption: string, svg: string}} picture @param {number} index @param {string[]} [notes] */
function figure({ title, caption, svg }, index, notes = []) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  return html(
    "figure",
    {},
    drawing,
    html(
      "figcaption",
      {},
      html("strong", {}, `Figure ${index + 1}. ${sentence(title)} `),
      [caption, ...notes].filter(Boolean).join(" "),
    ),
  );
}

/** Returns the indices, without what concerns rankings that the report does not show. @param {State} state */
function indices(state) {
  const { measures, chance } = state.findings;
  return indexParts({
    ...state,
    findings: { chance, measures: measures && { ...measures, agreement: [], notes: [] } },
  });
}

/** Returns the notes that the opening does not have. @param {State} state */
const otherNotes = (state) =>
  notesOf(state).filter(
    ({ code, message }) =>
      !SELECTION_NOTES.includes(code) && !state.finding?.caveats.some((caveat) => caveat.message === message),
  );
