// The report: one HTML file with the whole analysis. It is built from elements and only then turned
// into text, so that the user's text stays text.
import { allPictures } from "../plots/index.js";
import { html, smallPrint, userText } from "../shared/dom.js";
import { count, number, sentence } from "../shared/format.js";
import { indexParts } from "../wording/indices.js";
import { noteItems, notesOf, readingOf } from "../wording/notes.js";
import { agonyMeaning, directionWords, headline, projectTitle, verdictWords } from "../wording/result.js";
import { trustAnswers } from "../wording/trust.js";
import { methodsParts } from "./methods.js";
import styles from "./report.css";
import { nodeParts, rulesTable } from "./tables.js";

/** @import { Child } from "../shared/dom.js" */
/** @import { Analyst } from "../state/analyst.js" */
/** @import { Checker } from "../state/checker.js" */
/** @import { Store } from "../state/store.js" */
/** @import { Finding, Result, State } from "../state/types.d.ts" */

/** The findings that a report waits for, if they are on their way. @type {Finding[]} */
const ESSENTIAL = ["verdict", "measures", "chance", "agreement"];
/** The report may load nothing and run nothing. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:";

/** @param {Store} store @param {Analyst} analyst @param {Checker} checker */
export async function reportFile(store, analyst, checker) {
  checker.run(ESSENTIAL.filter((name) => store.state.pending[name])); // which puts them first
  await store.until(({ pending, progress }) => !progress && !ESSENTIAL.some((name) => pending[name]));
  const { state } = store;
  const { result, project } = state;
  const nodes = result && (await nodeParts(result, state, analyst));
  const pictures = result ? await allPictures(state, analyst) : [];
  if (!result || !nodes || store.state.result !== result) {
    throw new Error("The result changed while the report was being made. Save it again.");
  }
  const notes = notesOf(state);
  const body = html(
    "body",
    {},
    html(
      "main",
      {},
      opening(result, state),
      section("Figures", pictures.map(figure)),
      section("Rules", [result.mode !== "exact" && rulesTable(result)]),
      section("Indices", indexParts(state)),
      section("Checks", checks(state)),
      section("Methods", methodsParts(result, state)),
      section("Notes on the files", [notes.length > 0 && html("ul", {}, noteItems(notes))]),
      section("Nodes", nodes),
    ),
  );
  return htmlFile(`${projectTitle(project)}: Tiertree report`, body);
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

/** @param {Result} result @param {State} state */
function opening(result, state) {
  const { project, about, findings } = state;
  const { verdict } = findings;
  const judged = result.mode === "fit" || result.mode === "exact";
  return [
    smallPrint(`Tiertree ${about?.version} report`, project.example?.synthetic && ", on invented data"),
    html("h1", {}, userText(projectTitle(project))),
    html("p", {}, userText(readingOf(state))),
    verdict
      ? html("p", { class: "verdict", "data-value": verdict.verdict }, verdictWords(verdict.evidence.sentence))
      : judged &&
        html("p", { class: "verdict" }, "The verdict was not run, so these tiers have not been tested against chance."),
    ...(result.report.leaks ?? []).map(({ message }) => html("p", { class: "warning" }, sentence(message))),
    html(
      "p",
      {},
      `${headline(result)}. `,
      directionWords(result, project.names),
      result.mode !== "apply" &&
        `The agony of the ${count(result.report.edges, "edge")} is ${number(result.report.agony)}, against ${number(result.report.totalWeight)} for no hierarchy.`,
    ),
    result.mode !== "apply" && smallPrint(agonyMeaning(result)),
  ];
}

/** @param {{title: string, caption: string, svg: string}} picture @param {number} index */
function figure({ title, caption, svg }, index) {
  const drawing = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  return html(
    "figure",
    {},
    drawing,
    html("figcaption", {}, html("strong", {}, `Figure ${index + 1}. ${sentence(title)} `), caption),
  );
}

/** Lists the checks that have finished. @param {State} state */
function checks({ findings, project }) {
  const lines = trustAnswers(findings).flatMap(({ question, answer }) => {
    if (!answer) return [];
    const [value, meaning] = answer;
    const stop = /^[A-Z]/.test(meaning) ? "." : ""; // a meaning either goes on from its value, or is a sentence
    return [html("p", {}, html("strong", {}, question), ` ${value}${stop} ${meaning}`)];
  });
  const collapsed = lines.length > 0 && !!project.options.collapse?.length;
  return [...lines, collapsed && smallPrint("These are of the tree before any split was collapsed.")];
}
