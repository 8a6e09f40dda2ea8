// The Files tab: how each file was read, and the choices that hold for them all.
import { button, byId, fill, html, select, userText } from "../../shared/dom.js";
import { number } from "../../shared/format.js";
import { noteItems } from "../../wording/notes.js";
import { isWithin, withoutFiles } from "./intake.js";
import { isPlain, tableCard } from "./table.js";

/** @import { Inspection, Options, Table } from "../../module/tiertree.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { LoadedFile } from "../../state/types.d.ts" */

/** @param {string} list such as "id, links-to: edges out" @returns {[string, string][]} */
const choices = (list) => list.split(", ").map((item) => [item.split(": ")[0], item.split(": ").at(-1) ?? ""]);

/** @param {Store} store @param {Analyst} analyst */
export function mountFiles(store, analyst) {
  /** For a wide table, the first column on show. @type {Map<string, number>} */
  const firstColumns = new Map();

  /** @param {Options} change */
  const reread = (change) => analyst.refit({ exclude: undefined, ...change });

  /** @param {Table} t */
  const card = (t) =>
    tableCard(t, {
      shapes: store.state.inspection?.shapes ?? [],
      get options() {
        return store.state.project.options; // as they are at the click, which may come before a redraw
      },
      reread,
      firstColumn: Math.min(firstColumns.get(t.name) ?? 0, Math.max(0, t.columns.length - 1)),
      turn(first) {
        firstColumns.set(t.name, first);
        render();
      },
    });

  /** @param {LoadedFile} file */
  const fileSection = ({ name, data }) => {
    const { inspection, project } = store.state;
    const tables = inspection?.tables.filter((t) => isWithin(t.file, name)) ?? [];
    const unused = tables.length > 0 && tables.every((t) => t.role === "ignore");
    // The other networks of a file have their own menu.
    const listed = (/** @type {Table} */ t) =>
      t.role !== "ignore" || isPlain(t) || !inspection?.networks || Object.hasOwn(project.options.tables ?? {}, t.name);
    const remove = button("Remove", () => analyst.open(withoutFiles(store.state.project, [{ name }])), {
      class: "link",
      "aria-label": `Remove ${name}`,
    });
    return html(
      "section",
      { class: "file" },
      html("h2", {}, userText(name), html("span", { class: "small" }, size(data.size), unused && ", not used"), remove),
      tables.filter(listed).map(card),
    );
  };

  function render() {
    const { project, inspection, tab } = store.state;
    if (tab !== "files") return;
    fill(
      byId("panel-files"),
      inspection && [
        html("ul", { class: "notes" }, noteItems(inspection.notes)),
        settings(inspection, project.options, reread),
      ],
      project.files.map(fileSection),
    );
  }
  store.watch((state) => [state.tab === "files" && state.inspection, state.project.files, state.tab], render);
}

/** @param {number} bytes */
const size = (bytes) => (bytes < 1e6 ? `${number(Math.ceil(bytes / 1e3))} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

/**
 * Offers a choice only where the files left it open, or the user has made one.
 * @param {Inspection} inspection @param {Options} options @param {(change: Options) => void} reread
 */
function settings({ notes, networks, network }, options, reread) {
  /** @param {keyof Options} key @param {string} code */
  const open = (key, code) => options[key] !== undefined || notes.some((note) => note.code.startsWith(code));
  /** @param {keyof Options} key @param {string} label @param {[string, string][]} list */
  const pick = (key, label, list, value = String(options[key] ?? "")) =>
    html(
      "label",
      {},
      `${label} `,
      select(label, list, value, (choice) => reread({ [key]: choice || undefined })),
    );
  /** @param {"directed" | "keepUnknown"} key @param {string} label */
  const tick = (key, label) =>
    html(
      "label",
      {},
      html("input", {
        type: "checkbox",
        checked: !!options[key],
        "data-key": key,
        change: () => reread({ [key]: !options[key] }),
      }),
      ` ${label}`,
    );
  return html(
    "p",
    { class: "actions" },
    networks &&
      pick(
        "network",
        "Network",
        networks.map((name) => [name, name]),
        network,
      ),
    open("decimal", "decimal") &&
      pick("decimal", "Decimal mark", [
        ["", "guess"],
        [".", "point: 1,234.5"],
        [",", "comma: 1.234,5"],
      ]),
    open("dates", "dates") && pick("dates", "Dates", choices(": guess, dmy: day first, mdy: month first")),
    open("encoding", "encoding") &&
      pick(
        "encoding",
        "Encoding",
        choices(": windows-1252, windows-1250, windows-1251, iso-8859-2, iso-8859-15, macintosh"),
      ),
    open("directed", "undirected") && tick("directed", "Read undirected edges as directed"),
    open("keepUnknown", "unknown-references") && tick("keepUnknown", "Keep unknown references as nodes"),
    options.facts?.map((pair) =>
      button(
        ["Unpair ", userText(pair[0]), " and ", userText(pair[1])],
        () => reread({ facts: options.facts?.filter((other) => other !== pair) }),
        { class: "link" },
      ),
    ),
  );
}
