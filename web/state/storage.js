// The project as the browser stores it. docs/project.md gives the format.
//
// The files and the settings are two records, so that a new setting does not write the files again.
// Both carry the files' stamp, and one transaction writes both.

import { fault } from "../module/fault.js";

/** @import { LoadedFile, Project } from "./types.d.ts" */

const DATABASE = "tiertree";
const STORE = "project";
/** Goes up with any change to the records, which then needs a migration in `readProject`. */
const VERSION = 1;

/** @type {WeakMap<LoadedFile[], string>} */
const stamps = new WeakMap();

/** @param {LoadedFile[]} files */
function stampOf(files) {
  if (!stamps.has(files)) stamps.set(files, crypto.getRandomValues(new Uint32Array(2)).join("-"));
  return stamps.get(files);
}

/**
 * Runs one transaction, and waits until it is stored.
 * @template T
 * @param {IDBTransactionMode} mode
 * @param {(store: IDBObjectStore) => T} use
 * @returns {Promise<T>}
 */
async function transact(mode, use) {
  const opening = indexedDB.open(DATABASE);
  opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
  await new Promise((resolve, reject) => {
    opening.onsuccess = resolve;
    opening.onerror = () => reject(opening.error);
  });
  try {
    const transaction = opening.result.transaction(STORE, mode);
    const outcome = use(transaction.objectStore(STORE));
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    return outcome;
  } finally {
    opening.result.close();
  }
}

/** @returns {Promise<Project | undefined>} */
export async function readProject() {
  const requests = await transact("readonly", (store) => [store.get("settings"), store.get("files")]);
  const [settings, stored] = requests.map((request) => request.result);
  if (!settings) return undefined;
  if (settings.version > VERSION) {
    throw fault("bad-project", "A newer Tiertree kept a project in this browser, which this one cannot open.");
  }
  try {
    /** @type {LoadedFile[]} */
    const files = [];
    // Copies, since a stored blob becomes unreadable when the user clears the site's data.
    for (const { name, data } of stored.files) files.push({ name, data: await new Response(data.stream()).blob() });
    stamps.set(files, stored.stamp);
    return { files, options: { ...settings.options }, names: settings.names, example: settings.example };
  } catch {
    throw fault("bad-project", "The project that was kept in this browser is damaged, and cannot be opened.");
  }
}

/** @param {Project} project */
export async function writeProject({ files, options, names, example }) {
  const stamp = stampOf(files);
  await transact("readwrite", (store) => {
    const earlier = store.get("settings");
    earlier.onsuccess = () => {
      if (earlier.result?.stamp !== stamp) store.put({ stamp, files }, "files");
    };
    store.put({ version: VERSION, stamp, options, names, example }, "settings");
  });
}

export async function hasProject() {
  return (await transact("readonly", (store) => store.count())).result > 0;
}

export async function deleteProject() {
  await transact("readwrite", (store) => store.clear());
}
