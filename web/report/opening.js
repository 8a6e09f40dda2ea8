// The top of the report: the finding, what it rests on, and the facts that matter.
import { html, smallPrint, svg, table, userText } from "../shared/dom.js";
import { fixed, sentence } from "../shared/format.js";
import { accuracySentence, caveatsOf, prose, selectionSentences } from "../wording/paper.js";
import { headline } from "../wording/result.js";

/** @import { Finding, Inspection } from "../module/tiertree.d.ts" */
/** @import { Result, State } from "../state/types.d.ts" */

/** The caveats that concern the accuracy of the finding's tree. */
const OF_ACCURACY = ["unjudged", "weak-tree"];

/** @param {Result} result @param {Inspection} inspection @param {State} state */
export function findingParts(result, inspection, { project, finding }) {
  const awaitsFinding = result.mode === "fit" || result.mode === "exact";
  const untested = awaitsFinding ? " These tiers have not been tested against chance." : "";
  const selection = prose(selectionSentences(project.options, inspection));
  // The finding judges only its own tree, and warns only of the leaks that it uses.
  const accuracy = result.recommended && finding?.accuracy;
  const doubts = (finding ? caveatsOf(finding) : []).filter(
    ({ code }) => result.recommended || !OF_ACCURACY.includes(code),
  );
  const leaks = result.recommended ? [] : (result.report.leaks ?? []);
  const caveats = new Set([...doubts, ...leaks].map(({ message }) => prose([sentence(message)])));
  return [
    html(
      "p",
      { class: "verdict", "data-value": finding?.verdict },
      userText(finding?.sentence ?? `${headline(result)}.${untested}`),
    ),
    accuracy && html("p", { id: "accuracy" }, accuracySentence(accuracy)),
    !!finding?.evidence && html("p", {}, finding.evidence),
    selection && html("p", { id: "selection" }, html("strong", {}, "Selection. "), selection),
    ...[...caveats].map((caveat) => html("p", { class: "warning" }, html("strong", {}, "Take care. "), caveat)),
  ];
}

/** @param {number} share */
const bar = (share) =>
  svg(
    "svg",
    { class: "bar", width: 100, height: 10, "aria-hidden": "true" },
    svg("rect", { width: Math.round(100 * share), height: 10 }),
  );

/** @param {Finding} finding */
export function effectParts({ effects, leftOut }) {
  const rows = effects.map(({ column, direction, strength, like }) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, userText(column)),
      html("td", {}, userText(sentence(direction)), like && [" The data cannot tell it from ", userText(like), "."]),
      html("td", {}, fixed(strength), bar(strength)),
    ),
  );
  return [
    rows.length > 0 && table("What matters", ["Fact", "Which way", "Correlation with rank"], rows),
    rows.length > 0 &&
      smallPrint(
        "Each is the correlation with the nodes’ scores by the edges alone, from 0 to 1, less what chance would give. It does not show a cause.",
      ),
    ...leftOut.map(({ column, reason }) => html("p", {}, "“", userText(column), `” was left out: ${reason}.`)),
  ];
}
