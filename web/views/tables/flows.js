import { wayOf } from "../../figure/draw-edges.js";
import { bandName } from "../../figure/tiers.js";
import { byId, fill, html, smallPrint, table } from "../../shared/dom.js";
import { number, short, tierNumbers } from "../../shared/format.js";

/** @import { Store } from "../../state/store.js" */

/** As many as tables.css has classes for. */
const SHADES = 4;

/** Shows the weight from each tier to each. @param {Store} store */
export function mountFlows(store) {
  store.watchPanel("flows", (result) => {
    const { bands, flows } = result.overview;
    const most = Math.max(...flows.flat());
    const rows = flows.map((row, from) =>
      html(
        "tr",
        {},
        html("th", { scope: "row" }, bandName(bands[from])),
        row.map((weight, to) => heatCell(weight, most, wayOf(from, to))),
      ),
    );
    const headers = bands.map((band) => band.name ?? tierNumbers(band));
    const matrix = table("Flows between tiers", ["From ↓ to →", ...headers], rows);
    matrix.classList.add("matrix");
    fill(
      byId("panel-flows"),
      smallPrint(
        "The weight of the edges from each tier to each, without self-loops. Those above the diagonal point down, and cost nothing.",
      ),
      matrix,
    );
  });
}

/** A table cell that is darker the larger its value. @param {number} value @param {number} most @param {string} kind */
export function heatCell(value, most, kind) {
  if (value === 0) return html("td");
  const shade = Math.ceil(SHADES * Math.sqrt(value / most));
  return html("td", { class: `${kind} heat-${shade}`, title: number(value) }, short(value));
}
