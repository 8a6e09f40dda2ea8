// The methods side by side, and the progress of the work in the background.
import { button, byId, fill, html } from "../../shared/dom.js";
import { count, number } from "../../shared/format.js";
import { methodTitle } from "../../wording/result.js";
import { showProgress } from "../common.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Checker } from "../../state/checker.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Brief } from "../../state/types.d.ts" */

/** @param {Store} store @param {Analyst} analyst @param {Checker} checker */
export function mountMethods(store, analyst, checker) {
  store.watchLater(
    (state) => [state.result, state.project, state.about, state.findings, Object.keys(state.pending).join()],
    ({ result, project, findings, about, pending }) => {
      byId("choosing").hidden = result?.mode !== "fit";
      const rows = (about?.methods ?? []).map((info) => {
        const { name: method, description } = info;
        const report = !result?.recommended && result?.report.method === method ? result.report : findings[method];
        return button(
          [
            html("strong", {}, methodTitle(info)),
            html("strong", {}, report ? number(report.agony) : pending[method] && "…"),
            html("span", {}, description),
            html("span", {}, report && sizeWords(report)),
          ],
          () => analyst.refit({ method }),
          {
            class: "method",
            "data-key": method,
            "aria-pressed": String(!result?.recommended && (project.options.method ?? "greedy") === method),
          },
        );
      });
      fill(byId("methods"), rows);
    },
  );
  store.watch(
    (state) => [state.checking, state.checksWaiting],
    ({ checking, checksWaiting }) => {
      showProgress(byId("checking"), checking);
      fill(
        byId("waiting"),
        checksWaiting && [`${checksWaiting} `, button("Run the checks", () => checker.run(), { class: "link" })],
      );
    },
  );
  byId("stop-checks").addEventListener("click", () => checker.cancel());
}

/** @param {Brief} report */
function sizeWords({ leaves, tiers }) {
  const tierCount = count(tiers, "tier");
  return leaves === tiers ? tierCount : `${count(leaves ?? 1, "leaf", "leaves")}, ${tierCount}`;
}
