// Which stored project each tab works on. A tab holds a lock on its own, so that no other writes to it.

import { withLocalStorage } from "../shared/local.js";

/** In sessionStorage, the id of this tab's project; in localStorage, that of the tab in use last. "" is none. */
const POINTER = "tiertree-project";
const LOCK = "tiertree-project-";
/** Milliseconds for a page that is being reloaded or closed to let go of its lock. */
const PATIENCE = 500;

/** @template T @param {(storage: Storage) => T} use */
const withSessionStorage = (use) => withLocalStorage(() => use(sessionStorage));

/** Returns the id of this tab's project, if it has been here before. */
export const ownId = () => withSessionStorage((storage) => storage.getItem(POINTER)) ?? undefined;

export const lastUsedId = () => withLocalStorage((storage) => storage.getItem(POINTER)) ?? undefined;

/** Says which project a reload or a new visit brings back. @param {string} id */
export function pointAt(id) {
  withSessionStorage((storage) => storage.setItem(POINTER, id));
  withLocalStorage((storage) => storage.setItem(POINTER, id));
}

/**
 * Takes a project for this tab, and returns the function that lets it go; or undefined if another tab has it.
 * Where there are no locks, as on plain HTTP, only the tab that had it before gets it.
 * @param {string} id
 * @returns {Promise<(() => void) | undefined>}
 */
export function claim(id) {
  return new Promise((resolve) => {
    const withoutLocks = () => resolve(id === ownId() ? () => {} : undefined);
    if (!navigator.locks) return withoutLocks();
    const signal = AbortSignal.timeout(PATIENCE);
    navigator.locks
      .request(LOCK + id, { signal }, () => new Promise((release) => resolve(() => release(undefined))))
      .catch(() => (signal.aborted ? resolve(undefined) : withoutLocks()));
  });
}

/** Returns the ids of the projects that are open in some tab, as far as that can be told. */
export async function claimedIds() {
  const locks = await navigator.locks?.query().catch(() => undefined);
  return (locks?.held ?? []).map(({ name = "" }) => name.slice(LOCK.length));
}
