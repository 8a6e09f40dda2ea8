// Keeps a list of warnings from pushing the figure off a narrow screen. There, a long list folds into
// a line that says what it holds.
import { fill } from "../shared/dom.js";

const NARROW_SCREEN = "(max-width: 700px)";
/** In characters: about three lines on a phone. A shorter list saves too little to be worth a tap. */
const LONGEST_UNFOLDED = 140;

/**
 * @param {HTMLElement} list follows the summary in a details element
 * @returns {(line: string, items: HTMLElement[]) => void} fills the list, and the line that may stand for it
 */
export function foldingList(list) {
  const details = /** @type {HTMLDetailsElement} */ (list.parentElement);
  const summary = /** @type {HTMLElement} */ (list.previousElementSibling);
  const narrow = matchMedia(NARROW_SCREEN);

  function update() {
    const folds = narrow.matches && list.textContent.length > LONGEST_UNFOLDED;
    const foldedBefore = !summary.hidden;
    if (folds === foldedBefore) return; // so a list that the reader has opened stays open
    summary.hidden = !folds;
    details.open = !folds;
  }
  narrow.addEventListener("change", update);

  return (line, items) => {
    details.hidden = items.length === 0;
    fill(summary, line);
    fill(list, items);
    update();
  };
}
