// How the files were read, in a sentence above the answer, with the notes that a reader must see.
import { byId, fill, html, userText } from "../../shared/dom.js";
import { count, sentence } from "../../shared/format.js";
import { noteItems, notesOf, readingOf } from "../../wording/notes.js";
import { foldingList } from "../fold.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

/** A note goes above the answer if its code holds one of these. The rest wait in the Files tab. */
const PRESSING = [
  "assumed",
  "undirected",
  "network-chosen",
  "edges-combined",
  "no-split",
  "no-test",
  "worse-than",
  "encoding",
  "unknown-ref",
  "project-changed",
  "-unused",
  "unrelated",
  "rounded",
  "by-position",
  "references-matched",
  "no-references",
];

/** @param {Store} store @param {Analyst} analyst */
export function mountReading(store, analyst) {
  const showNotes = foldingList(byId("notes"));
  byId("flip").addEventListener("click", () => analyst.refit({ reverse: !store.state.project.options.reverse }));
  store.watch(
    (state) => [state.project.options.reverse],
    ({ project }) => byId("flip").setAttribute("aria-pressed", String(!!project.options.reverse)),
  );
  store.watch(
    (state) => [state.result],
    (state) => {
      const reading = readingOf(state);
      const notes = notesOf(state);
      const pressing = notes.filter(({ code }) => PRESSING.some((part) => code.includes(part)));
      const rest = notes.length - pressing.length;
      const label = rest > 0 ? `Details (${count(rest, "note")})` : "Details";
      byId("flip").hidden = state.result?.mode === "apply";
      fill(
        /** @type {Element} */ (byId("reading").firstElementChild),
        reading && [userText(sentence(reading)), " "],
        html(
          "a",
          { href: "#tab-files", "data-tab": "files", "aria-label": `${label} on how the files were read` },
          label,
        ),
      );
      showNotes(`Take care: ${count(pressing.length, "note")} on this result`, noteItems(pressing));
    },
  );
}
