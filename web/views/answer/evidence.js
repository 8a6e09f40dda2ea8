// What stands behind the finding: its accuracy, the facts that matter, and the reasons for doubt.
import { button, byId, fill, html, smallPrint, userText } from "../../shared/dom.js";
import { percent, sentence } from "../../shared/format.js";
import { notesOf } from "../../wording/notes.js";
import { awaited } from "./awaited.js";
import { bar } from "./scale.js";

/** @import { Effect } from "../../module/tiertree.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Checker } from "../../state/checker.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { State } from "../../state/types.d.ts" */
/** @typedef {(message: string) => string} Reword takes the command's flags out of a message */

/** A note counts as a caveat if its code holds one of these. The rest are in the Data step. */
const PRESSING = [
  ...["assumed", "undirected", "network-chosen", "edges-combined", "no-split", "no-test", "worse-than", "encoding"],
  ...[
    "unknown-ref",
    "project-changed",
    "-unused",
    "unrelated",
    "rounded",
    "by-position",
    "references-matched",
    "no-references",
  ],
];

/** @param {Store} store @param {Analyst} analyst @param {Checker} checker @param {Reword} reword */
export function mountEvidence(store, analyst, checker, reword) {
  store.watch(
    (state) => [state.result, state.finding, !state.pending.verdict],
    (state) => {
      const { finding } = state;
      const wasOpen = !!byId("evidence").querySelector("details[open]");
      const [first, ...rest] = caveatsOf(state, analyst, reword);
      const more = html("summary", { "data-key": "caveats" }, "Other caveats");
      fill(
        byId("evidence"),
        accuracyPart(state, checker),
        !!finding?.effects.length &&
          part("What matters", html("ul", { "data-testid": "matters" }, finding.effects.map(effectItem))),
        first &&
          html(
            "div",
            { class: "panel caveats" },
            html("h2", {}, "Take care"),
            first,
            rest.length > 0 && html("details", { open: wasOpen }, more, rest),
          ),
      );
    },
  );
}

/** @param {string} title @param {...(HTMLElement | false)} children */
const part = (title, ...children) => html("div", { class: "panel" }, html("h2", {}, title), children);

/** @param {State} state @param {Checker} checker */
function accuracyPart(state, checker) {
  const { finding } = state;
  if (!finding?.tree || finding.caveats.some(({ code }) => code === "unjudged")) return undefined;
  const title = "Accuracy of the recommended tree";
  if (!finding.accuracy) return part(title, html("p", { class: "awaited" }, awaited(state, "verdict", checker)));
  const { value, low, high } = finding.accuracy;
  return part(
    title,
    html("p", {}, html("strong", { "data-testid": "accuracy" }, percent(value)), " right on nodes that it never saw"),
    smallPrint(`Likely ${percent(low)} to ${percent(high)}. A coin gets half, and so does an edge within a tier.`),
  );
}

/** @param {Effect} effect */
const effectItem = ({ title, strength, like }) =>
  html(
    "li",
    {},
    html("span", {}, userText(title), like && html("span", { class: "small" }, " or ", userText(like))),
    html(
      "span",
      {
        class: "track",
        role: "img",
        "aria-label": `Correlation with rank: ${strength.toFixed(2)}`,
        title: `Correlation with rank: ${strength.toFixed(2)}`,
      },
      bar("clear", strength),
    ),
  );

/** Returns the reasons for doubt, the most serious first. @param {State} state @param {Analyst} analyst @param {Reword} reword */
function caveatsOf(state, analyst, reword) {
  const { result, finding } = state;
  const leaks = result?.report.leaks ?? [];
  const notes = notesOf(state).filter(({ code }) => PRESSING.some((word) => code.includes(word)));
  const leftOut = finding?.leftOut.map(({ column, reason }) => `“${column}” was not tried: ${reason}`) ?? [];
  const messages = [...(finding?.caveats ?? []), ...leaks, ...notes].map(({ message }) => message);
  return [...new Set([...messages, ...leftOut])].map((message) => {
    const leak = leaks.find((other) => other.message === message);
    return html(
      "div",
      { class: "caveat", "data-testid": leak ? "leak" : "caveat" },
      html("p", {}, userText(sentence(reword(message)))),
      leak && button(["Leave out ", userText(leak.column)], () => analyst.leaveOut(leak.exclude)),
    );
  });
}
