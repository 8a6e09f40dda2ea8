// Places newcomers by the model on show, from a form of the facts that it uses or from a table.
import { tierLabel } from "../../figure/tiers.js";
import { plainFault } from "../../module/fault.js";
import { button, byId, fill, html, smallPrint, table, userText } from "../../shared/dom.js";
import { capitalised, count, number, sentence } from "../../shared/format.js";
import { noteItems } from "../../wording/notes.js";
import { treeCaution } from "../../wording/result.js";
import { saveFile } from "../common.js";

/** @import { Options } from "../../module/tiertree.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Placement, Result } from "../../state/types.d.ts" */
/** @import { Input, Newcomer } from "../../worker/view.d.ts" */
/** @typedef {HTMLInputElement | HTMLSelectElement} Control */

/** @param {Store} store @param {Analyst} analyst */
export function mountNewcomer(store, analyst) {
  const section = byId("newcomer");
  const answer = html("div", { "data-testid": "placed", "aria-live": "polite" });
  const aside = smallPrint();
  /** @type {Input[]} */
  let inputs = [];

  /** @param {File} file @param {Options} options @param {typeof onePlaced} describe */
  async function place(file, options, describe) {
    try {
      const placement = await analyst.place({ name: file.name, data: file }, options);
      const { result } = store.state;
      if (result) fill(answer, describe(placement, result), smallPrint(treeCaution(store.state)));
    } catch (error) {
      fill(answer, html("p", { class: "warning" }, userText(sentence(plainFault(error).message))));
    }
  }

  /** @param {File} [file] */
  function placeTable(file) {
    const fromBirths = inputs.some(({ column }) => column.use === "number" && column.from);
    if (file) void place(file, fromBirths ? { ageAt: new Date().toISOString().slice(0, 10) } : {}, allPlaced);
  }

  const picker = html("input", {
    type: "file",
    change: () => {
      placeTable(picker.files?.[0]);
      picker.value = "";
    },
  });
  section.addEventListener("drop", (event) => {
    event.preventDefault();
    event.stopPropagation(); // or the table would join the project
    document.body.classList.remove("dragging");
    placeTable(event.dataTransfer?.files[0]);
  });

  async function show() {
    const { result, step } = store.state;
    if (step !== "ranking") return;
    const found = result?.mode === "exact" ? [] : await analyst.explore({ ask: "inputs" });
    if (!found) return;
    fill(answer);
    section.hidden = found.length === 0;
    const asksForMore = found.length > (store.state.finding?.matters.length ?? 0);
    fill(aside, result?.recommended && asksForMore && "A fact that the finding does not name may still break a tie.");
    if (JSON.stringify(found) === JSON.stringify(inputs)) return; // so that what was typed stays
    inputs = found;
    const controls = inputs.map(controlFor);
    /** @param {Event} event */
    const submit = (event) => {
      event.preventDefault();
      void place(tableOf(inputs, controls), {}, onePlaced);
    };
    const labels = controls.map((control, i) => html("label", {}, userText(inputs[i].name), control));
    fill(
      section,
      html("h2", {}, "Place a newcomer"),
      html("form", { class: "fields", submit }, labels, html("button", { class: "primary" }, "Place")),
      aside,
      answer,
      smallPrint(
        "Or drop a table of newcomers here, or ",
        button("choose one", () => picker.click(), { class: "link" }),
        ".",
      ),
    );
  }
  store.watch(
    (state) => [state.step === "ranking" && state.result],
    () => void show(),
  );
}

/** @param {Input} input @returns {Control} */
function controlFor({ column: { use }, values }) {
  if (use === "number") return html("input", { type: "number", step: "any" });
  if (use === "date") return html("input", { type: "date" });
  const choices = use === "flag" ? ["yes", "no"] : values;
  if (choices.length === 0) return html("input", { type: "text" });
  const multiple = use === "list" || use === "label";
  return html(
    "select",
    { multiple },
    !multiple && html("option", { value: "" }, "unknown"),
    choices.map((value) => html("option", { value }, value)),
  );
}

/** Writes the form as the table that the model expects, with a row for each of several values. @param {Input[]} inputs @param {Control[]} controls */
function tableOf(inputs, controls) {
  const cells = controls.map((control, i) => {
    const { use, decimal } = inputs[i].column;
    if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value);
    return [use === "number" && decimal ? control.value.replace(".", decimal) : control.value];
  });
  const length = Math.max(1, ...cells.map((values) => values.length));
  const rows = Array.from({ length }, (_, row) => ["newcomer", ...cells.map((values) => values[row] ?? "")]);
  const id = inputs.map(({ column }) => column.id).find((name) => name && name !== "#") ?? "id";
  const line = (/** @type {string[]} */ row) => row.map((cell) => `"${cell.replaceAll('"', '""')}"`).join();
  return new File([[[id, ...inputs.map(({ name }) => name)], ...rows].map(line).join("\n")], "the form");
}

/** @param {Newcomer} newcomer */
const rangeOf = ({ best, worst }) => (best === worst ? number(best) : `${number(best)} to ${number(worst)}`);

/** @param {Placement} placement @param {Result} result @returns {(HTMLElement | false)[]} */
function onePlaced({ newcomers: [newcomer], places }, { report, overview: { bands } }) {
  const name = bands.find((band) => band.first === newcomer.tier)?.name;
  return [
    html("p", { class: "placed" }, `Tier ${newcomer.tier} of ${report.tiers}`, name && [": ", userText(name)]),
    html("p", {}, "Rule: ", userText(newcomer.rule), "."),
    places > 0 && html("p", {}, `Likely place: ${rangeOf(newcomer)}, of ${number(places)}.`),
    places > 0 && smallPrint("A fact that is not in the rule only moves the place within the tier."),
  ];
}

/** @type {typeof onePlaced} */
function allPlaced({ newcomers, places, total, notes, csv }, { overview: { bands } }) {
  const rows = newcomers.map((newcomer) => {
    const cells = [
      newcomer.name,
      capitalised(tierLabel(bands, newcomer.tier)),
      ...(places ? [rangeOf(newcomer)] : []),
      newcomer.rule,
    ];
    return html(
      "tr",
      {},
      cells.map((cell) => html("td", {}, userText(cell))),
    );
  });
  return [
    table("Newcomers", ["Name", "Tier", ...(places ? [`Likely place, of ${number(places)}`] : []), "Rule"], rows),
    html("ul", { class: "notes" }, noteItems(notes)),
    button(`Save ${count(total, "newcomer")} as CSV`, () => saveFile(csv, "newcomers.csv")),
  ];
}
