// How well the tiers fit: the agony on one scale with its bounds.
import { byId, fill, html } from "../../shared/dom.js";
import { number, percent } from "../../shared/format.js";
import { agonyMeaning } from "../../wording/result.js";

/** @import { Store } from "../../state/store.js" */
/** @import { Project, Result, State } from "../../state/types.d.ts" */

/** @param {Store} store */
export function mountScale(store) {
  /** @type {{project: Project, agony: number} | undefined} */
  let last;
  let change = 0;
  store.watch(
    (state) => [state.result],
    ({ result, shown }) => {
      byId("scale").hidden = result?.mode === "apply";
      if (!result || !shown) return fill(byId("agony"));
      const { agony } = result.report;
      if (last?.project.files !== shown.files) change = 0;
      else if (last.project !== shown || last.agony !== agony) change = agony - last.agony;
      last = { project: shown, agony };
      fill(
        byId("agony"),
        "Agony ",
        html("strong", { "data-testid": "agony", "data-value": String(agony) }, number(agony)),
        change !== 0 &&
          html(
            "span",
            { class: "tag", "data-testid": "change", title: "Since the last change" },
            `${change > 0 ? "+" : "−"}${number(Math.abs(change))}`,
          ),
        html("span", { class: "explain" }, "What is this?"),
      );
      fill(byId("agony-meaning"), agonyMeaning(result));
    },
  );
  store.watchLater(
    (state) => [state.result, state.findings.bounds, !state.pending.bounds],
    (state) => fill(byId("bounds"), state.result && boundsParts(state.result, state)),
  );
}

/** A bar that fills a share of its box. @param {string} kind @param {number} share */
export function bar(kind, share) {
  const element = html("span", { class: `bar ${kind}` });
  element.style.width = `${100 * share}%`;
  return element;
}

/** @param {Result} result @param {State} state */
function boundsParts({ mode, report: { agony, totalWeight } }, { findings: { bounds }, pending }) {
  const top = Math.max(totalWeight, agony);
  /** @param {string} name @param {number | undefined} value @param {string} meaning */
  const row = (name, value, meaning, own = false) =>
    html(
      "div",
      { class: own ? "own" : undefined, title: meaning },
      html("dt", {}, name),
      html(
        "dd",
        {},
        html("span", {}, bar("", top > 0 ? (value ?? 0) / top : 0)),
        value === undefined ? "…" : number(value),
      ),
    );
  const room = bounds ? bounds.noHierarchy - bounds.exact : 0;
  return [
    html(
      "dl",
      {},
      row("No hierarchy", totalWeight, "All nodes in one tier"),
      row(mode === "exact" ? "This ranking" : "This tree", agony, "What is shown here", true),
      !!(bounds ?? pending.bounds) && [
        row("Best for these facts", bounds?.labelBound, "No tree over these facts can do better"),
        row("Best of all", bounds?.exact, "The best ranking, whatever the facts"),
      ],
    ),
    bounds &&
      html(
        "p",
        { class: "small", "data-testid": "explained" },
        room > 0
          ? `The tree gets ${percent((bounds.noHierarchy - agony) / room)} of the way to the best of all; by chance, the same search gets ${percent(bounds.chance)}.`
          : "No ranking does better than a single tier.",
      ),
  ];
}
