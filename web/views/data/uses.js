// The menu on each column, and what a choice in it states.
import { html } from "../../shared/dom.js";
import { filtersBy } from "../../wording/filters.js";
import { isInDoubt, isPlain, setTable, statedFor } from "./editor.js";
import { USE_TITLES, USES } from "./words.js";

/** @import { Column, Options, Table } from "../../module/tiertree.d.ts" */
/** @import { Editor } from "./editor.js" */

/** Where one column has such a use, no second can. */
const SINGLE =
  /^(id|source|target|weight|time|tier|result|winner|loser|draw|event|entrant|(source|target)-(score|wins))$/;
/** A use that a table's shape lacks gives it the first of these that has it. */
const SHAPES_BY_USE = ["edge-list", "contests", "nodes", "references", "races", "rankings", "ranking"];
/** In these shapes, a column is a node or nothing in itself. */
const FIXED_SHAPES = ["matrix", "adjacency-list", "aliases"];

/** @param {string | undefined} shape @param {Editor} editor */
const usesOf = (shape, { inspection }) => inspection.shapes?.find(({ name }) => name === shape)?.uses ?? [];

/** @param {string} use */
const isEnd = (use) => use === "source" || use === "target";
/** @param {string} use */
const isOutcome = (use) => Object.hasOwn(USES.Outcome, use);
/** @param {string} use */
export const isFact = (use) => Object.hasOwn(USES.Fact, use);
/** Whether a use says how the table gives its network. @param {string} use */
export const isStructural = (use) => use !== "" && use !== "ignore" && !isFact(use);

/** @param {Column[]} columns */
const asOption = (columns) => Object.fromEntries(columns.map(({ name, use }) => [name, use]));

/** Returns a column's use as its menu shows it. @param {Table} table @param {Editor} editor @param {Column} column */
export function shownUse(table, editor, { name, use }) {
  if (table.role !== "nodes" && editor.options.group === name && !isStructural(use)) return "group";
  const { columns = {} } = statedFor(table, editor);
  return use || (Object.hasOwn(columns, name) ? columns[name] : "");
}

/** States the reading that a table shows, which is then obeyed. @param {Table} table @param {Editor} editor */
export function confirmUses(table, editor) {
  const shown = asOption(table.columns.filter(({ use }) => isStructural(use)));
  setTable(table, editor, { shape: table.shape, columns: { ...statedFor(table, editor).columns, ...shown } });
}

/** Returns the shape that a table needs once a column has a use. @param {Table} table @param {Editor} editor @param {Column} column */
function shapeFor(table, editor, { name, use }) {
  const outcomes = table.columns.filter((column) => isOutcome(column.use));
  const losesOutcome = !isOutcome(use) && outcomes.length === 1 && outcomes[0].name === name;
  if (table.shape === "contests" && losesOutcome) return "edge-list";
  if (use === "ignore" || usesOf(table.shape, editor).includes(use)) return table.shape;
  return SHAPES_BY_USE.find((shape) => usesOf(shape, editor).includes(use));
}

/**
 * Gives a column a use, and the table a shape that has that use.
 * @param {Table} table @param {Editor} editor @param {string} name of a column, or of several as "pen+tag" @param {string} choice
 */
export function setUse(table, editor, name, choice) {
  const { options } = editor;
  const before = table.columns.find((column) => column.name === name)?.use ?? "";
  if (choice === "group" && !isStructural(before) && !isFact(before)) return editor.reread({ group: name });
  const use = choice === "group" ? "ignore" : choice;
  const stated = statedFor(table, editor);
  const shape = shapeFor(table, editor, { name, use });
  const allowed = usesOf(shape, editor);
  const sameShape = shape === table.shape;

  const kept = Object.entries(stated.columns ?? {}).filter(([, other]) => sameShape || allowed.includes(other));
  // The ends that are on show stay, where a new guess might move them.
  const ends = table.columns.filter((column) => isEnd(column.use) && allowed.includes(column.use));
  const pinned = !sameShape || isOutcome(use) ? ends : [];
  // The column that had a single use takes over this one's, which swaps Who and Whom.
  const holders = table.columns.filter((column) => column.use === use && SINGLE.test(use));
  const swaps = SINGLE.test(before) && allowed.includes(before) && (isEnd(before) || !isEnd(use));
  const displaced = holders.map((column) => ({ name: column.name, use: swaps ? before : "ignore" }));
  // The pieces of a joined name would otherwise be open to guesses, such as a pen's number for the weight.
  const isPiece = (/** @type {Column} */ column) => column.name !== name && name.split("+").includes(column.name);
  const pieces = isEnd(use) ? table.columns.filter(isPiece).map(({ name }) => ({ name, use: "ignore" })) : [];
  const columns = { ...Object.fromEntries(kept), ...asOption([...pinned, ...pieces, ...displaced, { name, use }]) };

  /** The options for all tables would contradict it. @type {Options} */
  const more = Object.fromEntries(
    ["source", "target", "weight", "id"].filter((key) => key === use).map((key) => [key]),
  );
  if (choice === "group") more.group = name;
  else if (options.group === name && table.role !== "nodes") more.group = undefined;
  // A stated shape is obeyed unchecked, so one that is only a rejected guess stays open.
  const open = sameShape && isInDoubt(table, editor) && !stated.shape;
  const outcomes = use === "result" || before === "result" ? undefined : stated.outcomes;
  setTable(table, editor, { shape: open ? undefined : shape, role: undefined, columns, outcomes }, more);
}

/** @param {Table} table @param {Editor} editor @param {string} current @returns {(use: string) => boolean} */
function offers(table, editor, current) {
  const own = usesOf(table.shape, editor);
  const fixed = !isPlain(table) || FIXED_SHAPES.includes(table.shape ?? "");
  return (use) => {
    if (use === current) return true;
    if (use === "group") return table.role !== "nodes" && !FIXED_SHAPES.includes(table.shape ?? "");
    if (isFact(use)) return table.role === "nodes" || isFact(current); // beside the records, a fact takes two columns
    return own.includes(use) || (!fixed && (table.role !== "nodes" || isEnd(use) || use.startsWith("links")));
  };
}

/** @param {Table} table @param {Editor} editor @param {Column} column */
export function useMenu(table, editor, column) {
  const current = shownUse(table, editor, column);
  const isOffered = offers(table, editor, current);
  /** @type {typeof USE_TITLES} */
  const titles = filtersBy(editor.options, column.name) ? { ...USE_TITLES, ignore: "Only to filter" } : USE_TITLES;
  /** @param {string} value */
  const option = (value) => html("option", { value, selected: value === current }, titles[value] ?? value);
  const groups = Object.entries(USES).map(([label, uses]) => {
    const offered = Object.keys(uses).filter(isOffered);
    return offered.length > 0 && html("optgroup", { label }, offered.map(option));
  });
  const label = `Use of ${column.name} in ${table.name}`;
  return html(
    "select",
    {
      "aria-label": label,
      "data-key": label,
      change: (event) => setUse(table, editor, column.name, event.target.value),
    },
    current === "" && option(""),
    option("ignore"),
    groups,
  );
}
