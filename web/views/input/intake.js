// Takes files in: dropped, picked or pasted.

import { MAX_FILE_SIZE, tooLarge } from "../../module/session.js";
import { byId } from "../../shared/dom.js";
import { openProject } from "../../state/archive.js";
import { joined, withFiles } from "../../state/project.js";

/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { LoadedFile } from "../../state/types.d.ts" */

/** Work on a file of more bytes does not wait for its copy. A folder, which fails to copy, counts as smaller. */
const SMALL_FILE = 2 ** 17;
/** That work gets so many milliseconds before the copying competes with it. */
const HEAD_START = 500;

/** @param {Store} store @param {Analyst} analyst */
export function mountIntake(store, analyst) {
  const picker = /** @type {HTMLInputElement} */ (byId("picker"));
  let queue = Promise.resolve();
  let pasted = 0;

  /** @param {File[]} files */
  async function open(files) {
    const added = await Promise.all(files.map(load));
    const projects = await Promise.all(added.map(openProject));
    const [project, another] = projects.filter((opened) => opened !== undefined);
    if (another) throw new Error("Drop one project file at a time.");
    const inputs = added.filter((_, i) => !projects[i]);
    // Whether several files start afresh depends on what the earlier ones give, however long that takes.
    if (!project && inputs.length > 1) await store.until(({ result, progress }) => !!result || !progress);
    if (!project) analyst.open(withFiles(store.state, inputs));
    else analyst.open(inputs.length > 0 ? joined(project, inputs) : project);
  }

  /** Files are opened in the order of their arrival, however long each takes. @param {File[]} files */
  function take(files) {
    if (files.length === 0) return;
    queue = queue.then(() => open(files)).catch((error) => analyst.fail(error));
  }

  picker.addEventListener("change", () => {
    take([...(picker.files ?? [])]);
    picker.value = ""; // so that the same file can be picked again once it is mended
  });
  for (const button of document.querySelectorAll("[data-pick]")) button.addEventListener("click", () => picker.click());

  addEventListener("dragover", (event) => {
    event.preventDefault();
    document.body.classList.toggle("dragging", event.dataTransfer?.types.includes("Files"));
  });
  addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) document.body.classList.remove("dragging");
  });
  addEventListener("drop", (event) => {
    event.preventDefault();
    document.body.classList.remove("dragging");
    take([...(event.dataTransfer?.files ?? [])]);
  });
  addEventListener("paste", (event) => {
    if (event.target instanceof HTMLInputElement) return;
    // A spreadsheet also offers a picture of the cells, so text goes first.
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const severalLines = /[\r\n]/.test(text.trim());
    if (severalLines) take([new File([text], `pasted ${++pasted}`)]);
    else take([...(event.clipboardData?.files ?? [])]);
  });
}

/** @param {File} file @returns {Promise<LoadedFile>} */
async function load(file) {
  if (file.size > MAX_FILE_SIZE) throw tooLarge(file.name);
  const loaded = { name: file.name, data: file.slice() };
  // A copy takes the file's place, since the file itself becomes unreadable if it changes on disk.
  const copy = async () => Object.assign(loaded, { data: await new Response(file.stream()).blob() });
  if (file.size > SMALL_FILE) {
    setTimeout(() => copy().catch(() => {}), HEAD_START); // whoever reads the file reports a failure
    return loaded;
  }
  try {
    return await copy();
  } catch {
    throw new Error(`${file.name} could not be opened. If it is a folder, drop the files inside it.`);
  }
}
