import { bandName } from "../../figure/tiers.js";
import { button, byId, fill, html, numberCell, numberHeader, table, userText } from "../../shared/dom.js";
import { count, number } from "../../shared/format.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

/** Lists each tier's rule in words. @param {Store} store @param {Analyst} analyst */
export function mountRules(store, analyst) {
  store.watchPanel("rules", (result) => {
    const { bands, branches } = result.overview;
    const rows = bands.map((band, index) => {
      const leaves = branches.filter((branch) => !branch.yes && branch.band === index);
      const ways = band.rule ? band.alternatives.map((rule) => ({ rule, leaves: 1 })) : leaves;
      const rules = ways.map((way, i) =>
        html(
          "div",
          {},
          i > 0 && html("em", {}, "or "),
          userText(way.rule),
          way.leaves > 1 && html("em", {}, `, and ${count(way.leaves - 1, "more split")}`),
        ),
      );
      const name = button(bandName(band), () => analyst.select("band", index), { class: "link" });
      return html(
        "tr",
        {},
        html("th", { scope: "row" }, name),
        numberCell(number(band.nodes)),
        html("td", { class: "wide" }, rules),
      );
    });
    fill(byId("panel-rules"), table("Rules", ["Tier", numberHeader("Nodes"), "Who is in it"], rows));
  });
}
