// With groups or periods: the choice of the part to rank, and how well the tiers fit in each.
import { button, byId, fill, html, numberCell, numberHeader, select, table, userText } from "../../shared/dom.js";
import { count, number, percent } from "../../shared/format.js";

/** @import { RankedPart } from "../../module/tiertree.d.ts" */
/** @import { Store } from "../../state/store.js" */

/** The table holds the parts around the chosen one, and the menu has all. */
const MOST_ROWS = 100;

/** @param {RankedPart} part */
const titleOf = ({ group, period }) => [group, period].filter(Boolean).join(", ");

/** @param {Store} store */
export function mountParts(store) {
  /** The user's choice, which stands while some part has that title. */
  let wanted = "";
  const partsOf = () => store.state.result?.report.parts ?? [];
  const update = () => {
    const parts = partsOf();
    const chosen = parts.findIndex((part) => titleOf(part) === wanted);
    const most = Math.max(...parts.map((part) => part.totalWeight));
    const fullest = parts.findLastIndex((part) => part.totalWeight === most);
    store.set({ part: parts.length > 1 ? 1 + (chosen < 0 ? fullest : chosen) : undefined });
  };
  /** @param {number} index */
  const choose = (index) => {
    wanted = titleOf(partsOf()[index]);
    update();
  };
  store.watch((state) => [state.result], update);
  store.watchLater(
    (state) => [state.step === "ranking" && state.result, state.part],
    ({ step, part }) => {
      if (step !== "ranking") return;
      const parts = partsOf();
      const index = (part ?? 0) - 1;
      const chosen = parts[index];
      byId("parts").hidden = !chosen;
      /** @type {[string, string][]} */
      const choices = parts.map((other, i) => [String(i), titleOf(other)]);
      fill(byId("part-choice"), chosen && select("Part", choices, String(index), (value) => choose(Number(value))));
      fill(
        byId("part-fit"),
        chosen &&
          `${count(chosen.nodes, "node")} and ${count(chosen.edges, "edge")}. Here ${percent(chosen.direction.down)} of the weight points down the tiers, and ${percent(chosen.direction.up)} up.`,
      );
      fill(byId("parts"), chosen && [html("h2", {}, "How the tiers fit in each part"), fitTable(parts, index, choose)]);
    },
  );
}

/** @param {RankedPart[]} parts @param {number} chosen @param {(index: number) => void} choose */
function fitTable(parts, chosen, choose) {
  const first = Math.max(0, Math.min(parts.length - MOST_ROWS, chosen - MOST_ROWS / 2));
  const rows = parts.slice(first, first + MOST_ROWS).map((part, i) => {
    const { down, level, up } = part.direction;
    const attributes = { class: "link", "data-key": first + i, "aria-current": first + i === chosen && "true" };
    return html(
      "tr",
      {},
      html(
        "th",
        { scope: "row" },
        button(userText(titleOf(part)), () => choose(first + i), attributes),
      ),
      [number(part.nodes), number(part.totalWeight), ...[down, level, up].map(percent)].map((text) => numberCell(text)),
    );
  });
  return table("Parts", ["Part", ...["Nodes", "Weight", "Down", "Within a tier", "Up"].map(numberHeader)], rows);
}
