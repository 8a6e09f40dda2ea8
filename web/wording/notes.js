// What there is to say about how the files were read.
import { html, userText } from "../shared/dom.js";
import { sentence } from "../shared/format.js";

/** @import { Note } from "../module/tiertree.d.ts" */
/** @import { State } from "../state/types.d.ts" */

/** The notes that have a place of their own on the page. */
const SHOWN_ELSEWHERE = ["reading", "leak", "provisional"];

/** @param {State} state */
export const notesOf = ({ result, project }) =>
  [...(project.notes ?? []), ...(result?.report.notes ?? [])].filter(({ code }) => !SHOWN_ELSEWHERE.includes(code));

/** Lists notes, less the reading, which has a place of its own. @param {Note[]} notes */
export const noteItems = (notes) =>
  notes
    .filter(({ code }) => code !== "reading")
    .map(({ file, message }) => html("li", {}, file ? [userText(file), `: ${message}.`] : sentence(message)));
