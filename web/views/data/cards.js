// What stands above the tables: the ways to read them, why there is none, or the faults with their mends.
import { button, fill, html, smallPrint, userText } from "../../shared/dom.js";
import { capitalised, count, number, percent, sentence } from "../../shared/format.js";
import { setTable, statedFor, tick } from "./editor.js";
import { isHarmful, isMended } from "./status.js";
import { withoutFlags } from "./words.js";

/** @import { Choice, Edge, Fault, Mention, Table } from "../../module/tiertree.d.ts" */
/** @import { Child } from "../../shared/dom.js" */
/** @import { Editor } from "./editor.js" */

const MOST_CARDS = 4;
/** The groups of names that one card offers. Any others follow once these are merged. */
const MOST_GROUPS = 500;
const NAMED = 6;

/** Returns the faults that have a card. @param {Editor} editor */
export function faultsOnCards({ inspection, options, failure }) {
  if (failure?.code === "ambiguous") return [];
  const room = failure?.code === "unrecognised" ? MOST_CARDS - 1 : MOST_CARDS;
  return (inspection.faults ?? []).filter((fault) => !isMended(fault, options)).slice(0, room);
}

/** @param {Editor} editor */
export function cards(editor) {
  const { failure, inspection } = editor;
  if (failure?.code === "ambiguous" && inspection.choices) {
    const choices = inspection.choices.slice(0, MOST_CARDS).map((choice) => choiceCard(choice, editor));
    return [html("h2", {}, "Which of these do you mean?"), html("div", { class: "data-cards" }, choices)];
  }
  const all = [doubtCard(editor), ...faultsOnCards(editor).map((fault) => faultCard(fault, editor))];
  return all.some(Boolean) ? [html("div", { class: "data-cards" }, all)] : [];
}

/** @param {Edge[]} edges */
export function samples(edges) {
  const weighted = edges.some(({ weight }) => weight !== 1);
  return edges.map(({ source, target, weight }) =>
    html(
      "span",
      { class: "sample" },
      userText(source),
      " above ",
      userText(target),
      weighted && `, weight ${number(weight)}`,
    ),
  );
}

/** @param {Choice} choice @param {Editor} editor */
const choiceCard = ({ summary, options, edges }, editor) =>
  button(
    [
      html("strong", {}, userText(sentence(summary))),
      ...samples(edges),
      html("span", { class: "data-choose" }, "Read it this way"),
    ],
    () => editor.settle(options),
    { class: "data-card", "data-testid": "choice" },
  );

/** Says what to do about a reading that cannot be trusted. The page's alert has the cause. @param {Editor} editor */
function doubtCard({ failure, inspection }) {
  if (failure?.code !== "unrecognised") return undefined;
  const [title, advice] = inspection.reading
    ? [
        "These rows may not belong together",
        "Below, add a filter, keep the groups apart, or say that the columns are right.",
      ]
    : ["Say what the columns mean", "Use the menu on each column below: Who, Whom, and the outcome if there is one."];
  return html(
    "div",
    { class: "data-card data-harmful", "data-testid": "doubt" },
    html("h2", {}, title),
    html("p", {}, advice),
  );
}

/** @param {Fault} fault @param {Editor} editor */
function faultCard(fault, editor) {
  const [title, ...body] = fault.groups
    ? similarNames(fault, fault.groups, editor)
    : fault.cells
      ? oddCells(fault, editor)
      : unlistedEnds(fault, editor);
  const attributes = { "data-testid": "fault", "data-value": fault.code };
  const classes = isHarmful(fault) ? "data-card data-harmful" : "data-card";
  return html("div", { class: classes, ...attributes }, html("h2", {}, title), ...body);
}

/** @param {string[]} texts @param {number} [total] how many there are in all */
function some(texts, total = texts.length) {
  const named = texts.slice(0, NAMED).flatMap((text, i) => [i > 0 && ", ", "“", userText(text), "”"]);
  return [...named, total > NAMED && ` and ${number(total - NAMED)} more`];
}

/** @param {Fault} fault @param {Mention[][]} allGroups @param {Editor} editor @returns {(Child | Child[])[]} */
function similarNames({ nodes, recordShare }, allGroups, editor) {
  const groups = allGroups.slice(0, MOST_GROUPS);
  /** @param {Mention[]} group */
  const keyOf = (group) => `merge ${JSON.stringify(group.map(({ id }) => id))}`;
  /** A typing slip may be another individual, so it waits for a tick. @param {Mention[]} group @returns {boolean} */
  const isTicked = (group) => editor.memory.get(keyOf(group)) ?? !group.some(({ slip }) => slip);
  const merge = () => {
    const pairs = groups.filter(isTicked).flatMap(([kept, ...others]) => others.map(({ id }) => [id, kept.id]));
    if (pairs.length > 0) editor.reread({ aliases: { ...editor.options.aliases, ...Object.fromEntries(pairs) } });
  };
  const mend = button("Merge the ticked names", merge, { class: "primary", "data-key": "merge" });
  const list = html("div", { class: "data-ticks", role: "group", "aria-label": "Names to merge" });
  /** @param {Mention[][]} which @param {boolean} ticked */
  const set = (which, ticked) => {
    for (const group of which) editor.memory.set(keyOf(group), ticked);
    mend.ariaDisabled = String(!groups.some(isTicked));
  };
  /** @param {Mention} mention */
  const name = ({ id, records }) => [userText(id), html("span", { class: "small" }, ` (${number(records)})`)];
  /** @param {Mention[]} group */
  const row = (group) => {
    const variants = group.slice(1, 1 + NAMED).flatMap((mention, i) => [i > 0 && ", ", ...name(mention)]);
    const label = [...variants, group.length > 1 + NAMED && ", …", " → ", ...name(group[0])];
    const unsure = group.some(({ slip }) => slip) && html("span", { class: "small" }, " a letter apart");
    return tick([...label, unsure], keyOf(group), isTicked(group), (ticked) => set([group], ticked));
  };
  /** @param {string} label @param {boolean} ticked */
  const setAll = (label, ticked) =>
    button(label, () => {
      set(groups, ticked);
      fill(list, groups.map(row));
    });
  set([], true);
  fill(list, groups.map(row));
  return [
    `${count(nodes, "name looks", "names look")} like ${nodes === 1 ? "another" : "others"}. Merge?`,
    smallPrint(
      `Each counts as an individual of its own, in ${percent(recordShare)} of the records. Brackets count records.`,
    ),
    list,
    allGroups.length > groups.length && smallPrint(`${number(allGroups.length - groups.length)} more will follow.`),
    html("p", { class: "data-row" }, mend, groups.length > 2 && [setAll("Tick all", true), setAll("Tick none", false)]),
  ];
}

/** @param {Fault} fault @param {Editor} editor @returns {(Child | Child[])[]} */
function unlistedEnds({ nodes, recordShare, unlisted = [], mend }, editor) {
  const names = unlisted.map(({ id }) => id);
  return [
    `${capitalised(percent(recordShare))} of the records name someone without a row of facts`,
    html("p", {}, "Nothing is known of ", some(names, nodes), "."),
    smallPrint("Add their facts to your table of individuals, and drop it here again."),
    mend &&
      html(
        "p",
        {},
        button("Leave those records out", () => editor.reread(mend)),
      ),
  ];
}

/** @param {Fault} fault @param {Editor} editor @returns {(Child | Child[])[]} */
function oddCells({ message, file, column = "", cells = [], mend }, editor) {
  const table = editor.inspection.tables.find(({ name }) => name === file);
  const columns = Object.values(mend?.tables ?? {})[0]?.columns;
  const texts = cells.map(({ text }) => text);
  /** @param {Table} table */
  const apply = (table) => setTable(table, editor, { columns: { ...statedFor(table, editor).columns, ...columns } });
  return [
    ["In ", userText(column), ", ", ...some(texts), texts.length === 1 ? " does not fit" : " do not fit"],
    html("p", {}, userText(sentence(withoutFlags(message)))),
    smallPrint("Correct the cells in your file, and drop it here again."),
    table &&
      columns &&
      html(
        "p",
        {},
        button("Count those cells as missing", () => apply(table)),
      ),
  ];
}
