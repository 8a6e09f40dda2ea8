import { tierLabel } from "../../figure/tiers.js";
import { byId, fill, html, numberCell, numberHeader, smallPrint, table } from "../../shared/dom.js";
import { number } from "../../shared/format.js";
import { nodeButton } from "../common.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Member } from "../../worker/view.d.ts" */

/** Lists the edges that break the order most. @param {Store} store @param {Analyst} analyst */
export function mountWorst(store, analyst) {
  store.watchPanel("worst", (result) => {
    const { bands } = result.overview;
    /** @param {Member} end */
    const tier = (end) => tierLabel(bands, end.tier).replace(/^tier (?=\d+$)/, "");
    const rows = result.overview.worst.map(({ from, to, weight, cost }) =>
      html(
        "tr",
        {},
        [from, to].map((end) => html("td", {}, nodeButton(end, analyst, "link"))),
        [`${tier(from)} → ${tier(to)}`, number(weight), number(cost)].map((text) => numberCell(text)),
      ),
    );
    const numeric = ["Tiers", "Weight", "Cost"].map(numberHeader);
    fill(
      byId("panel-worst"),
      smallPrint(
        rows.length > 0
          ? "The costliest edges. Each costs its weight, and as much again for every tier that it climbs."
          : "Every edge between two nodes points down.",
      ),
      rows.length > 0 && table("Edges against the order", ["From", "To", ...numeric], rows),
    );
  });
}
