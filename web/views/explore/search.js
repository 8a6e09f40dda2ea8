// Finds a node by part of its id or name.
import { byId, fill, html, userText } from "../../shared/dom.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Row } from "../../worker/view.d.ts" */

/** The list does not scroll, so it stays short. */
const MOST_MATCHES = 8;

/** @param {Analyst} analyst */
export function mountSearch(analyst) {
  const field = /** @type {HTMLInputElement} */ (byId("search"));
  const list = byId("matches");
  /** @type {Row[] | undefined} */
  let matches;
  let active = 0;
  let searching = Promise.resolve();

  /** Closes the list. @param {Row} [row] to select */
  const choose = (row) => {
    matches = undefined;
    render();
    if (row) void analyst.select("node", row.node);
  };
  function render() {
    list.hidden = !matches;
    field.setAttribute("aria-expanded", String(!!matches));
    if (matches?.length) field.setAttribute("aria-activedescendant", `match-${active}`);
    else field.removeAttribute("aria-activedescendant");
    const options = matches?.map((row, i) =>
      html(
        "div",
        { id: `match-${i}`, role: "option", "aria-selected": String(i === active), mousedown: () => choose(row) },
        userText(row.name),
        html("span", { class: "small" }, `tier ${row.tier}`),
      ),
    );
    fill(
      list,
      options,
      matches?.length === 0 && html("div", { role: "option", "aria-disabled": "true" }, "No such node"),
    );
  }

  field.addEventListener("input", () => {
    const search = field.value.trim();
    searching = searching.then(async () => {
      if (search !== field.value.trim()) return; // typing has moved on
      matches = search ? (await analyst.rows({ search }, 0, MOST_MATCHES))?.rows : undefined;
      active = 0;
      render();
    });
  });
  field.addEventListener("blur", () => choose());
  field.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && matches?.length) {
      event.preventDefault();
      active = (active + step + matches.length) % matches.length;
      render();
    } else if (event.key === "Enter") {
      void searching.then(() => choose(matches?.[active]));
    } else if (event.key === "Escape") {
      choose();
    }
  });
}
