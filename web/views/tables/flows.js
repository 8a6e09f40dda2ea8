import { wayOf } from "../../figure/draw-edges.js";
import { bandName } from "../../figure/tiers.js";
import { afterPaint, byId, fill, html, smallPrint, table } from "../../shared/dom.js";
import { number, short, tierNumbers } from "../../shared/format.js";

/** @import { Store } from "../../state/store.js" */

/** As many as tables.css has classes for. */
const SHADES = 4;
/** Laying out all the rows of many tiers together would hold up the page. */
const ROWS_AT_ONCE = 12;

/** Shows the weight from each tier to each. @param {Store} store */
export function mountFlows(store) {
  store.watchPanel("flows", async (result) => {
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
    const matrix = table("Flows between tiers", ["From ↓ to →", ...headers], rows.splice(0, ROWS_AT_ONCE));
    matrix.classList.add("matrix");
    fill(
      byId("panel-flows"),
      smallPrint(
        "The weight of the edges from each tier to each, without self-loops. Those above the diagonal point down, and cost nothing.",
      ),
      matrix,
    );
    while (rows.length > 0 && matrix.isConnected) {
      await afterPaint();
      matrix.querySelector("tbody")?.append(...rows.splice(0, ROWS_AT_ONCE));
    }
  });
}

/** A table cell that is darker the larger its value. @param {number} value @param {number} most @param {string} kind */
export function heatCell(value, most, kind) {
  if (value === 0) return html("td");
  const shade = Math.ceil(SHADES * Math.sqrt(value / most));
  return html("td", { class: `${kind} heat-${shade}`, title: number(value) }, short(value));
}
