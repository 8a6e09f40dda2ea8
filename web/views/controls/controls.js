// The limits and the edits.
import { button, byId, fill, html, userText } from "../../shared/dom.js";

/** @import { Options } from "../../module/tiertree.d.ts" */
/** @import { Child } from "../../shared/dom.js" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */

/** A larger limit means none, and might not fit Go's integers. */
const LARGEST_LIMIT = 1e9;

const input = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {Store} store @param {Analyst} analyst */
export function mountControls(store, analyst) {
  /** @param {string} id @param {(field: HTMLInputElement) => void} act */
  const onChange = (id, act) => input(id).addEventListener("change", () => act(input(id)));
  onChange("min-leaf", (field) => analyst.refit({ minLeaf: limitIn(field) }));
  onChange("max-leaves", (field) => analyst.set({ maxLeaves: limitIn(field), collapse: undefined }));
  onChange("max-tiers", (field) => analyst.set({ maxTiers: limitIn(field), collapse: undefined }));
  store.watch(
    (state) => [state.project, state.result],
    ({ project, result }) => {
      const { options } = project;
      input("min-leaf").value = String(options.minLeaf ?? "");
      input("max-tiers").value = String(options.maxTiers ?? "");
      input("max-leaves").value = String(options.maxLeaves ?? "");
      byId("limits").hidden = result?.mode !== "fit";
      fill(byId("edits"), editItems(options, analyst));
    },
  );
}

/** Returns the whole number in a field, or undefined for no limit. @param {HTMLInputElement} field */
const limitIn = ({ valueAsNumber }) =>
  valueAsNumber >= 1 ? Math.min(LARGEST_LIMIT, Math.floor(valueAsNumber)) : undefined;

/** Lists what was left out or collapsed, each with a way to restore it. @param {Options} options @param {Analyst} analyst */
function editItems(options, analyst) {
  /** @param {"exclude" | "collapse"} kind @param {(edit: string) => Child | Child[]} words */
  const items = (kind, words) => {
    const edits = options[kind] ?? [];
    return edits.map((edit) => {
      const restore = () => analyst.set({ collapse: undefined, [kind]: edits.filter((other) => other !== edit) });
      return html("li", { class: "tag" }, html("span", {}, words(edit)), button("Restore", restore, { class: "link" }));
    });
  };
  return [...items("exclude", (name) => ["Left out: ", userText(name)]), ...items("collapse", collapsedWords)];
}

/** @param {string} path the answers that lead to a split, such as "yn" */
function collapsedWords(path) {
  if (!path) return "Collapsed the first split";
  const answers = [...path].map((answer) => (answer === "y" ? "yes" : "no"));
  return `Collapsed the split after ${answers.join(", ")}`;
}
