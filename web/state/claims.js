// Which stored project each tab works on. A tab holds a lock on its own, so that no other writes to it.

import { withLocalStorage } from "../shared/local.js";

/** In sessionStorage, the id of this tab's project; in localStorage, that of the tab in use last. "" is none. */
const POINTER = "tiertree-project";
const LOCK = "tiertree-project-";
/** Milliseconds for this tab's earlier page to let go of its lock. Only a duplicated tab waits them out. */
const PATIENCE = 3000;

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
export async function claim(id) {
  const isOwn = id === ownId();
  /** @param {LockOptions} options @returns {Promise<(() => void) | undefined>} */
  const request = (options) =>
    new Promise((resolve, reject) => {
      const hold = () => new Promise((release) => resolve(() => release(undefined)));
      navigator.locks.request(LOCK + id, options, (lock) => (lock ? hold() : resolve(undefined))).catch(reject);
    });
  try {
    const waited = isOwn && (await request({ signal: AbortSignal.timeout(PATIENCE) }).catch(() => undefined));
    return waited || (await request({ ifAvailable: true }));
  } catch {
    return isOwn ? () => {} : undefined;
  }
}

/** Returns the ids of the projects that are open in some tab, as far as that can be told. */
export async function claimedIds() {
  const locks = await navigator.locks?.query().catch(() => undefined);
  return (locks?.held ?? []).map(({ name = "" }) => name.slice(LOCK.length));
}
