// Files that can be read in several ways: each way is a card, and one click settles it.
import { button, byId, fill, html, userText } from "../../shared/dom.js";
import { number, sentence } from "../../shared/format.js";
import { choicesOf } from "../common.js";

/** @import { Choice, Edge } from "../../module/tiertree.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

/** @param {Store} store @param {Analyst} analyst */
export function mountQuestion(store, analyst) {
  /** @param {Choice} choice */
  const card = ({ summary, options, edges }) => {
    const weighted = edges.some(({ weight }) => weight !== 1);
    const choose = () => {
      analyst.refit({ exclude: undefined, ...options });
      byId("work").focus({ preventScroll: true }); // the card is about to go
    };
    return button(
      [
        html("strong", {}, userText(sentence(summary))),
        ...edges.map((edge) => sample(edge, weighted)),
        html("span", { class: "choose" }, "Read it this way"),
      ],
      choose,
      { class: "card", "data-testid": "choice" },
    );
  };
  store.watch(
    (state) => [choicesOf(state)],
    (state) => {
      const choices = choicesOf(state);
      byId("question").hidden = !choices;
      fill(byId("choices"), choices?.map(card));
    },
  );
}

/** @param {Edge} edge @param {boolean} weighted */
const sample = ({ source, target, weight }, weighted) =>
  html(
    "span",
    { class: "sample" },
    userText(source),
    " above ",
    userText(target),
    weighted && `, weight ${number(weight)}`,
  );
