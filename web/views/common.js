// What several folders of views need, since none of them imports from another.
import { pngFile, svgFile } from "../figure/files.js";
import { button, byId, fill, html, userText } from "../shared/dom.js";
import { sentence } from "../shared/format.js";

/** @import { Analyst } from "../state/analyst.js" */
/** @import { Progress } from "../state/types.d.ts" */
/** @import { Member } from "../worker/view.d.ts" */

/** Milliseconds for which a download's address stays valid. No event tells when the browser is done with it. */
const DOWNLOAD_LIFETIME = 60_000;

/** @param {Pick<Member, "node" | "name">} member @param {Analyst} analyst @param {string} [kind] */
export const nodeButton = ({ node, name }, analyst, kind = "chip") =>
  button(userText(name), () => analyst.select("node", node), { class: kind });

/** @param {HTMLElement} holder has a span and a progress element @param {Progress} [progress] */
export function showProgress(holder, progress) {
  holder.hidden = !progress;
  if (!progress) return;
  fill(/** @type {Element} */ (holder.querySelector("span")), sentence(`${progress.stage}…`));
  const bar = /** @type {HTMLProgressElement} */ (holder.querySelector("progress"));
  if (progress.done > 0) bar.value = progress.done;
  else bar.removeAttribute("value");
}

/** Makes a file of a picture; a PNG has the scale chosen in the menu. @param {SVGSVGElement} picture @param {"svg" | "png"} format */
export const pictureFile = async (picture, format) =>
  format === "svg"
    ? svgFile(picture)
    : pngFile(picture, Number(/** @type {HTMLSelectElement} */ (byId("png-scale")).value));

/** @param {Blob} blob @param {string} name */
export function saveFile(blob, name) {
  const href = URL.createObjectURL(blob);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME);
}
