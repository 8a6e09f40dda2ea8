// How a project changes when files come and go.

/** @import { LoadedFile, Project, State } from "./types.d.ts" */

/**
 * Returns the project once some files arrive. A file of the same name is replaced, and one that
 * caused an error is set aside, so that the next try works.
 * @param {State} state
 * @param {LoadedFile[]} added
 * @returns {Project}
 */
export function withFiles(state, added) {
  if (startsAfresh(state, added)) return { files: added, options: {} };
  const { project, fault } = state;
  const next = joined(project, added);
  const culprit = fault?.code !== "ambiguous" && next.files.find((file) => isWithin(fault?.file, file.name));
  if (culprit && !added.includes(culprit)) {
    next.options.tables = { ...next.options.tables, [culprit.name]: { role: "ignore" } };
  }
  return next;
}

/**
 * One file joins those that are there. Several start afresh if those already gave a tree, or are of
 * an earlier visit. An example gives way to anything but a model or a ranking.
 * @param {State} state @param {LoadedFile[]} added
 */
function startsAfresh({ project, result, canUndo }, added) {
  if (project.example) {
    const modelOrRanking = added.length === 1 && /\.json$|rank|tier/i.test(added[0].name);
    return !modelOrRanking;
  }
  const gaveTree = !!result && result.mode !== "exact";
  const ofEarlierVisit = !canUndo;
  return added.length > 1 && (gaveTree || ofEarlierVisit);
}

/** Returns the project with more files, which replace those of the same names. @param {Project} project @param {LoadedFile[]} added */
export function joined(project, added) {
  const kept = project.files.filter((file) => !added.some(({ name }) => name === file.name));
  return { ...project, files: [...kept, ...added], options: withoutFiles(project, added).options, notes: undefined };
}

/**
 * Returns the project less some files, and less the choices that may depend on them.
 * @param {Project} project
 * @param {{name: string}[]} gone
 * @returns {Project}
 */
export function withoutFiles(project, gone) {
  /** @param {string} table */
  const stays = (table) => !gone.some(({ name }) => isWithin(table, name));
  const files = project.files.filter((file) => stays(file.name));
  const tables = Object.fromEntries(Object.entries(project.options.tables ?? {}).filter(([name]) => stays(name)));
  const stale = files.length < project.files.length && {
    network: undefined,
    facts: undefined,
    exclude: undefined,
    collapse: undefined,
  };
  return { ...project, files, options: { ...project.options, ...stale, tables } };
}

/** Whether a name is that of a file, or of a part of it such as a sheet. @param {string | undefined} name @param {string} file */
export const isWithin = (name, file) => name === file || Boolean(name?.startsWith(`${file} › `));
