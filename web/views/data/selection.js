// Which records count, and which are kept apart.
import { button, html, smallPrint, userText } from "../../shared/dom.js";
import { sentence } from "../../shared/format.js";
import { conditionInWords, conditionsOf, withFiltersInWords } from "../../wording/filters.js";
import { chip, fold, menu, tick } from "./editor.js";
import { filterForm } from "./filter.js";
import { BY_TABLE, periodInWords } from "./status.js";

/** @import { Options } from "../../module/tiertree.d.ts" */
/** @import { Editor } from "./editor.js" */

/** The notes that say what a selection did. */
export const SELECTION_NOTES = ["selection", "parts", "age", "half-draws"];
const UNITS = ["year", "quarter", "month", "week", "day"];
/** A column with more different values than this is not offered as the group, nor as the period. */
const MOST_PARTS = 1000;
const FILTER_FOLD = "add a filter";

/** @param {Editor} editor */
export function selectionSection(editor) {
  const { inspection, options, failure } = editor;
  const { summaries = [] } = inspection;
  const chosen = chips(editor);
  if (summaries.length === 0 && !inspection.networks && chosen.length === 0 && !options.group && !options.period) {
    return undefined;
  }
  /** @param {string[]} conditions */
  const add = (conditions) => {
    editor.memory.delete(FILTER_FOLD);
    editor.reread({ where: [...new Set([...conditionsOf(editor.options), ...conditions])] });
  };
  const leavesNothing = failure?.code === "no-edges" && inspection.edges > 0;
  const told = inspection.notes.filter(({ code }) => SELECTION_NOTES.includes(code));
  return html(
    "section",
    { class: "panel data-stack", "aria-label": "Which records count" },
    html("h2", {}, "Which records count"),
    html("p", { class: "data-row" }, groupMenu(editor), periodMenu(editor), drawsTick(editor), ageBox(editor)),
    html("p", { class: "data-row" }, suggestions(editor)),
    html("p", { class: "data-row" }, chosen),
    leavesNothing && html("p", { class: "warning" }, userText(sentence(failure.message))),
    summaries.length > 0 && fold(editor, FILTER_FOLD, "Add a filter", () => filterForm(summaries, editor, add)),
    told.length > 0 && smallPrint(userText(told.map((note) => sentence(withFiltersInWords(note, options))).join(" "))),
  );
}

/** @param {Editor} editor */
function chips(editor) {
  const { listedOnly } = editor.options;
  const filters = conditionsOf(editor.options).map((condition) => {
    const words = conditionInWords(condition);
    const remove = () => editor.reread({ where: conditionsOf(editor.options).filter((other) => other !== condition) });
    return chip(userText(words), words, remove);
  });
  const listed = "only individuals with a row of facts";
  return listedOnly ? [...filters, chip(listed, listed, () => editor.reread({ listedOnly: undefined }))] : filters;
}

/** Returns the columns that could divide the records. @param {Editor} editor */
function dividers({ inspection: { summaries = [], tables } }) {
  const isTaken = /^(source|target|weight|entrant|winner|loser)/;
  const taken = tables.flatMap(({ columns }) => columns.filter(({ use }) => isTaken.test(use)).map(({ name }) => name));
  return summaries.filter(({ name, distinct }) => distinct > 1 && !taken.includes(name));
}

/** @param {string} group */
const groupInWords = (group) => (group === BY_TABLE ? "file, sheet or network" : group);

/**
 * @param {Editor} editor @param {"group" | "period"} key @param {string} label
 * @param {string[]} values @param {(value: string) => string} inWords
 */
function divisionMenu(editor, key, label, values, inWords) {
  const current = editor.options[key] ?? "";
  const offered = [...new Set([...values, current])].filter(Boolean);
  if (offered.length === 0) return undefined;
  /** @type {[string, string][]} */
  const choices = offered.map((value) => [value, inWords(value)]);
  return menu(label, [["", "all together"], ...choices], current, (value) =>
    editor.reread({ [key]: value || undefined }),
  );
}

/** @param {Editor} editor */
function groupMenu(editor) {
  const { groups = [], tables, networks } = editor.inspection;
  const columns = dividers(editor).filter(({ distinct, dates }) => distinct <= MOST_PARTS && !dates);
  const several = !!networks || tables.filter(({ role }) => role === "edges" || role === "matrix").length > 1;
  const values = [...groups, ...columns.map(({ name }) => name), several ? BY_TABLE : ""];
  return divisionMenu(editor, "group", "Group", values, groupInWords);
}

/** @param {Editor} editor */
function periodMenu(editor) {
  const { periods = [] } = editor.inspection;
  const values = dividers(editor).flatMap(({ name, fact, dates, distinct, low }) => {
    // Numbers with many values may be timestamps.
    const timed = dates || (!!low && periods.includes(name) && distinct > MOST_PARTS / 10);
    return fact ? [] : timed ? UNITS.map((unit) => `${name}:${unit}`) : distinct <= MOST_PARTS ? [name] : [];
  });
  return divisionMenu(editor, "period", "Period", [...periods, ...values], periodInWords);
}

/** @param {Editor} editor */
function suggestions(editor) {
  const { groups: [group] = [], periods: [period] = [] } = editor.inspection;
  /** @param {string} words @param {string} name @param {Options} change */
  const offer = (words, name, change) =>
    button(html("span", {}, words, userText(name)), () => editor.reread(change), { "data-testid": "suggestion" });
  const offers = [
    group && !editor.options.group && offer("Rank within each ", groupInWords(group), { group }),
    period && !editor.options.period && offer("Rank within each ", periodInWords(period), { period }),
  ];
  return offers.some(Boolean) ? [html("span", { class: "small" }, "Suggested:"), ...offers] : [];
}

/** @param {Editor} editor */
function drawsTick({ inspection, options, reread }) {
  const half = options.draws === "half";
  const hasDraws = inspection.tables.some(({ skipped }) => skipped.some(({ reason }) => reason === "a draw"));
  if (!half && !hasDraws) return undefined;
  return tick("Count a draw as half a win each", "draws", half, (on) => reread({ draws: on ? "half" : undefined }));
}

/** Offers a date for the ages, where the individuals have dates and no period gives one. @param {Editor} editor */
function ageBox({ inspection, options: { ageAt, period }, reread }) {
  const hasBirths = inspection.summaries?.some(({ name, fact }) => fact && /birth|born|dob/i.test(name));
  if (!ageAt && (period || !hasBirths)) return undefined;
  const box = html("input", { type: "date", value: ageAt, "data-key": "ages" });
  // A date changes with each digit that is typed, so it counts only once it is left.
  const apply = () => box.value !== (ageAt ?? "") && box.isConnected && reread({ ageAt: box.value || undefined });
  box.addEventListener("blur", apply);
  box.addEventListener("keydown", (event) => event.key === "Enter" && apply());
  return html("label", {}, "Ages on ", box);
}
