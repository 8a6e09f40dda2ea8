// The Files tab: how each file was read, and the choices that hold for them all.
import { button, byId, fill, html, plainChoices, select, userText } from "../../shared/dom.js";
import { number } from "../../shared/format.js";
import { isWithin, withoutFiles } from "../../state/project.js";
import { noteItems } from "../../wording/notes.js";
import { isPlain, tableCard } from "./table-card.js";

/** @import { Inspection, Options, Table } from "../../module/tiertree.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { LoadedFile } from "../../state/types.d.ts" */

/** The choices of each menu, as values and their words. The empty value stands for the default. */
const DECIMAL_MARKS = { "": "guess", ".": "point: 1,234.5", ",": "comma: 1.234,5" };
const DATE_ORDERS = { "": "guess", dmy: "day first", mdy: "month first" };
/** @type {[string, string][]} */
const ENCODINGS = [
  ["", "windows-1252"],
  ...plainChoices(["windows-1250", "windows-1251", "iso-8859-2", "iso-8859-15", "macintosh"]),
];

/** @param {Store} store @param {Analyst} analyst */
export function mountFiles(store, analyst) {
  /** For a wide table, the first column on show. @type {Map<string, number>} */
  const firstColumns = new Map();

  /** @param {Options} change */
  const reread = (change) => analyst.refit({ exclude: undefined, ...change });

  /** @param {Table} table */
  const card = (table) =>
    tableCard(table, {
      shapes: store.state.inspection?.shapes ?? [],
      get options() {
        return store.state.project.options; // as they are at the click, which may come before a redraw
      },
      reread,
      firstColumn: Math.min(firstColumns.get(table.name) ?? 0, Math.max(0, table.columns.length - 1)),
      turn(first) {
        firstColumns.set(table.name, first);
        render();
      },
    });

  /** @param {LoadedFile} file */
  const fileSection = ({ name, data }) => {
    const { inspection, project } = store.state;
    const tables = inspection?.tables.filter((table) => isWithin(table.file, name)) ?? [];
    const unused = tables.length > 0 && tables.every((table) => table.role === "ignore");
    /** The other networks of a file have their own menu. @param {Table} table */
    const isOtherNetwork = (table) => {
      const setByUser = Object.hasOwn(project.options.tables ?? {}, table.name);
      return !!inspection?.networks && table.role === "ignore" && !isPlain(table) && !setByUser;
    };
    const remove = button("Remove", () => analyst.open(withoutFiles(store.state.project, [{ name }])), {
      class: "link",
      "aria-label": `Remove ${name}`,
    });
    return html(
      "section",
      { class: "file" },
      html("h2", {}, userText(name), html("span", { class: "small" }, size(data.size), unused && ", not used"), remove),
      tables.filter((table) => !isOtherNetwork(table)).map(card),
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
    networks && pick("network", "Network", plainChoices(networks), network),
    open("decimal", "decimal") && pick("decimal", "Decimal mark", Object.entries(DECIMAL_MARKS)),
    open("dates", "dates") && pick("dates", "Dates", Object.entries(DATE_ORDERS)),
    open("encoding", "encoding") && pick("encoding", "Encoding", ENCODINGS),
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
