// Opens and saves project files. Each job gets a worker of its own, so that it waits for no fit and
// its memory is returned.

import { Client } from "../worker/client.js";

/** @import { Project as SavedProject } from "../module/tiertree.d.ts" */
/** @import { LoadedFile, Project } from "./types.d.ts" */

/** @param {string} task @param {unknown} argument */
async function askNewWorker(task, argument) {
  const client = new Client();
  try {
    return await client.ask([], task, argument);
  } finally {
    client.stop();
  }
}

/**
 * Returns the project in a file, or undefined if the file is an input.
 * @param {LoadedFile} file
 * @returns {Promise<Project | undefined>}
 */
export async function openProject(file) {
  if ((await file.data.slice(0, 2).text()) !== "PK") return undefined; // no zip archive, which spares a worker
  /** @type {(SavedProject & {files: LoadedFile[]}) | undefined} */
  const saved = await askNewWorker("openProject", file);
  if (!saved) return undefined;
  const { files, options, names, notes, title, invented, recommended } = saved;
  const naming = invented ? { example: { title: title ?? "", synthetic: true } } : { title };
  return { files, options, names, notes, ...naming, ...(recommended && { tree: "recommended" }) };
}

/** @param {Project} project @returns {Promise<Blob>} */
export function saveProject({ files, options, names, example, title, tree }) {
  return askNewWorker("saveProject", {
    files,
    options: tree === "greedy" ? { ...options, method: options.method ?? "greedy" } : options, // which states the choice
    names,
    recommended: tree === "recommended",
    title: title || example?.title,
    invented: example?.synthetic,
  });
}
