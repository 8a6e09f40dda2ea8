// The projects that this browser keeps, to open again or to forget.
import { button, fill, html, userText } from "../../shared/dom.js";
import { keeperOf } from "../../state/keeper.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Entry } from "../../state/storage.js" */
/** @import { Store } from "../../state/store.js" */

const when = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** It needs the store's keeper to exist. @param {Store} store @param {Analyst} _analyst @param {HTMLElement} root an empty element */
export function mountRecent(store, _analyst, root) {
  const keeper = keeperOf(store);
  const heading = html("h2", { tabindex: -1 }, "Recent projects");
  const list = html("ul", { "data-testid": "recent" });
  const section = html("div", { class: "recent-projects", hidden: true }, heading, list);
  root.append(section);

  /** @param {Entry} entry */
  const item = ({ id, savedAt, fileNames, project }) => {
    const title = project.title || project.example?.title || fileNames.join(" · ");
    const forget = () => {
      heading.focus({ preventScroll: true }); // the button is about to go
      keeper.remove(id);
    };
    return html(
      "li",
      {},
      button([userText(title), html("span", { class: "small" }, when.format(savedAt))], () => keeper.reopen(id), {
        "data-key": `open ${id}`,
      }),
      button("Delete", forget, { class: "link", "aria-label": `Delete ${title}`, "data-key": `delete ${id}` }),
    );
  };

  let drawn = "";
  keeper.addEventListener("change", async () => {
    const entries = await keeper.recent();
    const state = entries.map(({ id, savedAt }) => `${id} ${savedAt}`).join();
    if (state === drawn) return; // a redraw would swallow the click that gave the window its focus
    drawn = state;
    const hasFocus = section.contains(document.activeElement);
    section.hidden = entries.length === 0 && !hasFocus;
    fill(list, entries.length > 0 ? entries.map(item) : html("li", { class: "small" }, "None are kept."));
  });
}
