// The choices that hold for all the files, the names that were merged, and the reader's notes.
import { html, plainChoices, smallPrint, userText } from "../../shared/dom.js";
import { count, sentence } from "../../shared/format.js";
import { faultsOnCards } from "./cards.js";
import { chip, fold, form, menu, textBox, tick } from "./editor.js";
import { SELECTION_NOTES } from "./selection.js";
import { withoutFlags } from "./words.js";

/** @import { Options } from "../../module/tiertree.d.ts" */
/** @import { Editor } from "./editor.js" */

/** The choices of each menu, as values and their words. The empty value stands for the default. */
const DECIMAL_MARKS = { "": "guess", ".": "point: 1,234.5", ",": "comma: 1.234,5" };
const DATE_ORDERS = { "": "guess", dmy: "day first", mdy: "month first" };
/** @type {[string, string][]} */
const ENCODINGS = [
  ["", "windows-1252"],
  ...plainChoices(["windows-1250", "windows-1251", "iso-8859-2", "iso-8859-15", "macintosh"]),
];
/** The notes for which the view has words or controls of its own. */
const SHOWN_ELSEWHERE = ["reading", "groups-pooled", "periods-pooled", ...SELECTION_NOTES];
const MOST_ALIASES = 200;

/** Offers a choice only where the files left it open, or the user has made one. @param {Editor} editor */
export function settings({ inspection: { notes, networks, network }, options, failure, reread }) {
  /** @param {keyof Options} key @param {string} code */
  const open = (key, code) =>
    options[key] !== undefined ||
    notes.some((note) => note.code.startsWith(code)) ||
    !!failure?.message.includes(`--${code}`);
  /** @param {keyof Options} key @param {string} label @param {[string, string][]} list */
  const pick = (key, label, list, value = String(options[key] ?? "")) =>
    menu(label, list, value, (choice) => reread({ [key]: choice || undefined }));
  /** @param {"directed" | "keepUnknown"} key @param {string} label */
  const flag = (key, label) => tick(label, key, !!options[key], (on) => reread({ [key]: on }));
  /** @param {[string, string]} pair */
  const pairChip = (pair) => {
    const words = `${pair[0]} and ${pair[1]} are one fact`;
    return chip(userText(words), words, () => reread({ facts: options.facts?.filter((other) => other !== pair) }));
  };
  /** @type {[string, string][]} */
  const unchosen = network ? [] : [["", "Choose…"]];
  return html(
    "p",
    { class: "data-row" },
    networks && pick("network", "Network", [...unchosen, ...plainChoices(networks)], network),
    open("decimal", "decimal") && pick("decimal", "Decimal mark", Object.entries(DECIMAL_MARKS)),
    open("dates", "dates") && pick("dates", "Dates", Object.entries(DATE_ORDERS)),
    open("encoding", "encoding") && pick("encoding", "Encoding", ENCODINGS),
    open("directed", "undirected") && flag("directed", "Read undirected edges as directed"),
    open("keepUnknown", "unknown-references") && flag("keepUnknown", "Keep unknown references as nodes"),
    options.facts?.map(pairChip),
  );
}

/** Lists the names that stand for others, and takes more. @param {Editor} editor */
export function aliases(editor) {
  const all = () => Object.entries(editor.options.aliases ?? {});
  const total = all().length;
  /** @param {string[][]} pairs */
  const set = (pairs) => editor.reread({ aliases: Object.fromEntries(pairs) });
  /** @param {[string, string]} pair */
  const aliasChip = ([from, to]) =>
    chip([userText(from), " → ", userText(to)], `${from} → ${to}`, () => set(all().filter(([name]) => name !== from)));
  return fold(editor, "aliases", total > 0 ? `${count(total, "name")} merged` : "Merge two names", () => {
    const [from, to] = ["The name to replace", "The name to keep"].map((label) => textBox(label, { required: true }));
    return [
      html("p", { class: "data-row" }, all().slice(-MOST_ALIASES).map(aliasChip)),
      form([from, " is the same individual as ", to], "Merge", () =>
        set([...all(), [from.value.trim(), to.value.trim()]]),
      ),
      smallPrint("For many, add a table with a name and then its ID in each row, and say that it holds other names."),
    ];
  });
}

/** @param {Editor} editor */
export function notes(editor) {
  const onCards = faultsOnCards(editor).map(({ message }) => message);
  const rest = editor.inspection.notes.filter(
    ({ code, message }) => !SHOWN_ELSEWHERE.includes(code) && !onCards.includes(message),
  );
  if (rest.length === 0) return undefined;
  const item = (/** @type {(typeof rest)[number]} */ { file, message }) =>
    html("li", {}, file ? [userText(file), `: ${withoutFlags(message)}.`] : sentence(withoutFlags(message)));
  return fold(editor, "notes", `${count(rest.length, "note")} on the reading`, () => [
    html("ul", { class: "notes" }, rest.map(item)),
  ]);
}
