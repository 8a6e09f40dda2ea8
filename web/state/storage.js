// The projects as the browser stores them. docs/project.md gives the format.
//
// A project's files and its settings are two records, so that a new setting does not write the files
// again. Both carry the files' stamp, and one transaction writes both.

import { fault } from "../module/fault.js";

/** @import { LoadedFile, Project } from "./types.d.ts" */

/**
 * @typedef {object} Entry a stored project, less its files
 * @property {string} id
 * @property {number} version
 * @property {string} stamp
 * @property {number} savedAt in milliseconds since 1970
 * @property {string[]} fileNames
 * @property {Omit<Project, "files">} project
 */

/** Goes up with any change to the records, which then needs a migration. */
const VERSION = 2;
/** Version 1 empties its database at will, and may still be open in some tab. So later versions have their own. */
const DATABASES = {
  current: { name: "tiertree-projects", stores: ["settings", "files"] },
  first: { name: "tiertree", stores: ["project"] },
};

export const newId = () => crypto.getRandomValues(new Uint32Array(2)).join("-");

/** @type {WeakMap<LoadedFile[], string>} */
const stamps = new WeakMap();

const newer = () =>
  fault("bad-project", "A newer Tiertree kept a project in this browser, which this one cannot open.");
const damaged = () =>
  fault("bad-project", "The project that was kept in this browser is damaged, and cannot be opened.");

/**
 * Runs one transaction on all of a database's stores, and waits until it is stored.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(...stores: IDBObjectStore[]) => T} use
 * @returns {Promise<T>}
 */
async function transact(mode, use, { name, stores } = DATABASES.current) {
  const opening = indexedDB.open(name);
  opening.onupgradeneeded = () => stores.map((store) => opening.result.createObjectStore(store));
  await new Promise((resolve, reject) => {
    opening.onsuccess = resolve;
    opening.onerror = () => reject(opening.error);
  });
  try {
    const transaction = opening.result.transaction(stores, mode);
    const outcome = use(...stores.map((store) => transaction.objectStore(store)));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return outcome;
  } finally {
    opening.result.close();
  }
}

/** Returns copies, since a stored blob becomes unreadable once it is deleted. @param {{files: LoadedFile[]}} stored */
async function copyFiles(stored) {
  try {
    /** @type {LoadedFile[]} */
    const files = [];
    for (const { name, data } of stored.files) files.push({ name, data: await new Response(data.stream()).blob() });
    return files;
  } catch {
    throw damaged();
  }
}

/** Returns the projects that this release can open, the latest first. @returns {Promise<Entry[]>} */
export async function listProjects() {
  /** @type {Entry[]} */
  const entries = (await transact("readonly", (settings) => settings.getAll())).result;
  return entries.filter(({ version }) => version === VERSION).sort((a, b) => b.savedAt - a.savedAt);
}

/** @param {string} id @returns {Promise<Project | undefined>} */
export async function readProject(id) {
  const requests = await transact("readonly", (...stores) => stores.map((store) => store.get(id)));
  const [entry, stored] = requests.map((request) => request.result);
  if (!entry) return undefined;
  if (entry.version > VERSION) throw newer();
  const files = await copyFiles(stored);
  stamps.set(files, stored.stamp);
  return { ...entry.project, files };
}

/** @param {string} id @param {Project} project */
export async function writeProject(id, { files, ...rest }) {
  const stamp = stamps.get(files) ?? newId();
  stamps.set(files, stamp);
  const project = JSON.parse(JSON.stringify(rest));
  /** @type {Entry} */
  const entry = { id, version: VERSION, stamp, savedAt: Date.now(), fileNames: files.map(({ name }) => name), project };
  await transact("readwrite", (settings, allFiles) => {
    const earlier = settings.get(id);
    earlier.onsuccess = () => {
      if (earlier.result?.stamp !== stamp) allFiles.put({ stamp, files }, id);
    };
    settings.put(entry, id);
  });
}

/** @param {string} id */
export async function deleteProject(id) {
  await transact("readwrite", (...stores) => stores.map((store) => store.delete(id)));
}

/**
 * Moves the one project of version 1 among the others, and deletes the original only then. Without room
 * for both, it stays where it is.
 * @returns {Promise<{id: string, project: Project} | undefined>}
 */
export async function migrate() {
  const requests = await transact("readonly", (store) => [store.get("settings"), store.get("files")], DATABASES.first);
  const [settings, stored] = requests.map((request) => request.result);
  if (!settings) return undefined;
  if (settings.version > 1) throw newer();
  const { options, names, example } = settings;
  const project = { files: await copyFiles(stored), options: { ...options }, names, example };
  const id = `first-${settings.stamp}`; // the same in two tabs that start at once
  await writeProject(id, project)
    .then(() => transact("readwrite", (store) => store.clear(), DATABASES.first))
    .catch(() => {});
  return { id, project };
}
