// The Data step: the user's own tables, how they are read, their faults, and which records count.
import { button, fill, html, userText } from "../../shared/dom.js";
import { count, number, sentence } from "../../shared/format.js";
import { isWithin, withoutFiles } from "../../state/project.js";
import { cards, samples } from "./cards.js";
import { fold, isInDoubt, isPlain } from "./editor.js";
import { selectionSection } from "./selection.js";
import { aliases, notes, settings } from "./settings.js";
import { beingEdited } from "./status.js";
import { tableEditor } from "./table.js";

/** @import { Inspection, Table } from "../../module/tiertree.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { LoadedFile } from "../../state/types.d.ts" */
/** @import { Editor } from "./editor.js" */

export { mountRecent } from "./recent.js";
export { needsAttention, selectionSummary } from "./status.js";
export { withoutFlags } from "./words.js";

/** So many tables are drawn at once, and any others when they are unfolded. */
const TABLES_AT_ONCE = 4;
/** @type {Inspection} */
const UNREAD = { tables: [], notes: [], nodes: 0, edges: 0, totalWeight: 0, loopWeight: 0, labels: 0 };

/** @param {Store} store @param {Analyst} analyst @param {HTMLElement} root an empty element */
export function mountData(store, analyst, root) {
  // The sentence is never replaced whole, so that a screen reader tells of each change.
  const said = html("p", { class: "data-sentence", "aria-live": "polite", "data-testid": "data-reading" });
  const [above, beside, below] = [0, 1, 2].map(() => html("div", { class: "data-stack" }));
  const reading = html("section", { class: "panel data-stack", "aria-label": "The reading" }, said, beside);
  const view = html("div", { class: "data-view data-stack", tabindex: -1 }, above, reading, below);
  root.append(view);
  const memory = new Map();

  function redraw() {
    const { inspection = UNREAD, fault, project, result } = store.state;
    /** @type {Editor} */
    const editor = {
      inspection,
      failure: result ? undefined : fault,
      get options() {
        return store.state.project.options;
      },
      reread(change) {
        beingEdited.add(project.files);
        analyst.refit({ exclude: undefined, ...change });
      },
      settle(choice) {
        beingEdited.delete(project.files);
        analyst.refit({ exclude: undefined, ...choice });
      },
      memory,
      redraw,
    };
    const hadFocus = view.contains(document.activeElement);
    const scrolled = new Map([...view.querySelectorAll(".scroll")].map((box) => [box.ariaLabel, box.scrollLeft]));
    const words = inspection.reading ? sentence(inspection.reading) : "";
    if (said.textContent !== words) fill(said, words && userText(words));
    reading.hidden = !inspection.reading && !inspection.networks && inspection.notes.length === 0;
    fill(above, cards(editor));
    fill(beside, inspection.edges > 0 && network(inspection), settings(editor), notes(editor));
    fill(
      below,
      selectionSection(editor),
      project.files.map((file) =>
        fileSection(file, editor, () => analyst.open(withoutFiles(store.state.project, [file]))),
      ),
      (inspection.nodes > 0 || !!project.options.aliases) && html("div", { class: "panel" }, aliases(editor)),
    );
    for (const box of view.querySelectorAll(".scroll")) {
      const left = scrolled.get(box.ariaLabel);
      if (left) box.scrollLeft = left; // which lays the page out
    }
    if (hadFocus && !view.contains(document.activeElement)) view.focus({ preventScroll: true });
  }

  let drawn = "";
  store.watch(
    (state) => [state.project.files],
    () => {
      memory.clear();
      drawn = "";
    },
  );
  store.watchLater(
    (state) => [state.inspection, state.project.files, state.fault, !state.progress],
    ({ inspection, project, fault, progress, result }) => {
      if (progress && inspection && !result?.provisional) return; // the menus show what was chosen meanwhile
      const content = JSON.stringify([inspection, project.options, fault]);
      if (content !== drawn) redraw(); // which would empty a form that is being filled
      drawn = content;
    },
  );
}

/** Shows a few edges, and the size of the network. @param {Inspection} inspection */
function network({ nodes, edges, samples: some = [] }) {
  return html(
    "p",
    { class: "data-row" },
    samples(some),
    html("span", { class: "small" }, `${count(nodes, "node")} and ${count(edges, "edge")} in all.`),
  );
}

/** @param {LoadedFile} file @param {Editor} editor @param {() => void} remove */
function fileSection({ name, data }, editor, remove) {
  const { inspection, options } = editor;
  const tables = inspection.tables.filter((table) => isWithin(table.file, name));
  const unused = tables.length > 0 && tables.every((table) => table.role === "ignore");
  /** The other networks of a file have their own menu. @param {Table} table */
  const isOtherNetwork = (table) =>
    !!inspection.networks &&
    table.role === "ignore" &&
    !isPlain(table) &&
    !Object.hasOwn(options.tables ?? {}, table.name);
  const listed = inspection.tables.filter((table) => !isOtherNetwork(table));
  const inDoubt = listed.filter((table) => isInDoubt(table, editor));
  const atOnce = [...new Set([...inDoubt, ...listed])].slice(0, TABLES_AT_ONCE);
  /** @param {Table} table */
  const draw = (table) =>
    atOnce.includes(table)
      ? tableEditor(table, editor)
      : fold(editor, `table ${table.name}`, userText(table.name), () => [tableEditor(table, editor)]);
  return html(
    "div",
    { class: "panel data-stack" },
    html(
      "div",
      { class: "data-row data-title" },
      html("h2", {}, userText(name)),
      html("span", { class: "small" }, size(data.size), unused && ", not used"),
      button("Remove", remove, { class: "link", "aria-label": `Remove ${name}` }),
    ),
    tables.filter((table) => listed.includes(table)).map(draw),
  );
}

/** @param {number} bytes */
const size = (bytes) => (bytes < 1e6 ? `${number(Math.ceil(bytes / 1e3))} kB` : `${(bytes / 1e6).toFixed(1)} MB`);
