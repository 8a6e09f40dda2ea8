// A ranking that the user supplied, beside the result.
import { bandName } from "../../figure/tiers.js";
import { byId, fill, html, table, userText } from "../../shared/dom.js";
import { number } from "../../shared/format.js";
import { heatCell } from "./flows.js";

/** @import { Store } from "../../state/store.js" */
/** @import { Overview } from "../../worker/view.d.ts" */

/** @param {Store} store */
export function mountComparison(store) {
  store.watch(
    (state) => [state.result],
    ({ result }) => {
      byId("comparison").hidden = !result?.report.comparison;
      if (!result?.report.comparison) return;
      const { file, nodes, kendallTau, agony } = result.report.comparison;
      const planted = store.state.project.example?.synth && file === "truth.csv";
      fill(
        byId("comparison"),
        html("h2", {}, planted ? "The planted truth" : ["Compared with ", userText(file)]),
        html(
          "p",
          {},
          kendallTau === null
            ? "One of the two rankings has a single tier, so they cannot be correlated."
            : [
                `On ${number(nodes)} nodes, Kendall’s tau-b is `,
                html("strong", { "data-testid": "tau" }, kendallTau.toFixed(3)),
                " (1 is the same order, −1 the opposite).",
              ],
          agony !== null &&
            result.mode !== "apply" && [
              ` Its agony is `,
              html("strong", {}, number(agony)),
              `, against ${number(result.report.agony)} here.`,
            ],
        ),
        crossTable(result.overview, planted ? "Planted" : "Yours"),
      );
    },
  );
}

/** @param {Overview} overview @param {string} theirs */
function crossTable({ bands, supplied }, theirs) {
  if (!supplied) return undefined;
  const most = Math.max(...supplied.counts.flat());
  const rows = bands.map((band, i) =>
    html(
      "tr",
      {},
      html("th", { scope: "row" }, bandName(band)),
      supplied.counts[i].map((n) => heatCell(n, most, "down")),
    ),
  );
  const view = table("Nodes by both rankings", [`${theirs} →`, ...supplied.tiers.map(String)], rows);
  view.classList.add("matrix");
  return view;
}
