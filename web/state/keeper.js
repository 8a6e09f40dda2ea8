// Keeps each project in the browser's storage, and brings this tab's back at the next start.

import { plainFault } from "../module/fault.js";
import { withLocalStorage } from "../shared/local.js";
import { claim, claimedIds, lastUsedId, ownId, pointAt } from "./claims.js";
import { deleteProject, listProjects, migrate, newId, readProject, writeProject } from "./storage.js";

/** @import { Analyst } from "./analyst.js" */
/** @import { Store } from "./store.js" */
/** @import { Keeping, LoadedFile, Project, State } from "./types.d.ts" */

/**
 * This entry of localStorage, with a project's id after it, is there while its tab is at rest or properly
 * closed. Without it the tab died at work, and the same work might kill it again. So a failure to write it
 * errs on the safe side. Version 1 had no id.
 */
const AT_REST = "tiertree-at-rest";
/** The most projects of the user's own that are kept. */
const MOST_KEPT = 20;

/** @type {WeakMap<Store, Keeper>} */
const keepers = new WeakMap();

/** Returns the keeper that was made for a store. @param {Store} store */
export const keeperOf = (store) => /** @type {Keeper} */ (keepers.get(store));

/** It sends the event "change" whenever the recent projects may be others. */
export class Keeper extends EventTarget {
  #store;
  #analyst;
  /** The id that this tab writes to, or "". */
  #id = "";
  #release = () => {};
  /** A project stays the same one while it has any of its files. @type {WeakMap<LoadedFile, string>} */
  #ids = new WeakMap();
  /** Files that the user does not want stored. @type {LoadedFile[]} */
  #forgotten = [];
  /** Storage is used by one job at a time, in order. */
  #jobs = Promise.resolve();
  /** The project that storage was last brought in step with. @type {Project | undefined} */
  #written;

  /** @param {Store} store @param {Analyst} analyst */
  constructor(store, analyst) {
    super();
    keepers.set(store, this);
    this.#store = store;
    this.#analyst = analyst;
    this.#written = store.state.project;
    this.#queue(() => this.#restore());
    store.watch(
      (state) => [state.project],
      () => this.#write(),
    );
    store.watch(
      (state) => [atWork(state)],
      () => this.#markAtRest(),
    );
    addEventListener("pagehide", () => this.#markAtRest(store.state.fault?.code !== "interrupted"));
    addEventListener("pageshow", (event) => event.persisted && this.#markAtRest());
    addEventListener("focus", () => this.#queue(() => this.#catchUp()));
  }

  /** Deletes the stored project, and stores none that has any of its files. */
  forget() {
    this.#forgotten = this.#store.state.project.files;
    this.#rewrite();
  }

  keep() {
    this.#forgotten = [];
    this.#rewrite();
  }

  /** Returns the stored projects but for this tab's, the latest first. */
  async recent() {
    const entries = await listProjects().catch(() => []);
    return entries.filter(({ id }) => id !== this.#id);
  }

  /** Opens a stored project, or a copy if another tab has it. @param {string} id */
  reopen(id) {
    this.#queue(async () => {
      const project = await readProject(id);
      if (!project) return;
      this.#name(project, id);
      this.#analyst.open(project);
    });
  }

  /** Deletes one of the recent projects. @param {string} id */
  remove(id) {
    this.#queue(() => discard(id));
  }

  /** @param {() => Promise<unknown>} job */
  #queue(job) {
    this.#jobs = this.#jobs
      .then(job)
      // If storage is refused altogether, the first write says so.
      .catch((error) => plainFault(error).code === "bad-project" && this.#analyst.fail(error))
      .then(() => void this.dispatchEvent(new Event("change")));
  }

  /** Brings back this tab's project; in a new tab, the one in use last, unless that is still open. */
  async #restore() {
    const wanted = ownId() ?? lastUsedId() ?? "";
    const migrated = await migrate().catch((error) => {
      if (!wanted) throw error;
    });
    const [id, mark] = migrated && !ownId() ? [migrated.id, AT_REST] : [wanted, `${AT_REST}-${wanted}`];
    if (!id) return;
    const wasAtRest = !!withLocalStorage((storage) => storage.getItem(mark));
    const release = await claim(id);
    const openElsewhere = !release && id !== ownId() && (await claimedIds()).includes(id);
    const project = openElsewhere ? undefined : id === migrated?.id ? migrated.project : await readProject(id);
    if (!project || this.#store.state.project.files.length > 0) return release?.(); // the user may be quicker
    if (release) {
      this.#hold(id, release);
      this.#name(project, id);
    }
    if (wasAtRest) this.#analyst.resume(project);
    else this.#analyst.hold(project);
  }

  /** Follows what another tab, or the browser, has deleted meanwhile. */
  async #catchUp() {
    const isStored = (await listProjects()).some(({ id }) => id === this.#id);
    if (this.#store.state.keeping !== "kept") return;
    if (isStored) pointAt(this.#id);
    else this.forget();
  }

  /** @param {Project} project @param {string} id */
  #name({ files }, id) {
    for (const file of files) this.#ids.set(file, id);
  }

  /** Leaves the project that this tab had, for another or for none. @param {string} id */
  #hold(id, release = () => {}) {
    this.#markAtRest(false); // only a click opens it again, which needs no mark
    this.#release();
    this.#id = id;
    this.#release = release;
  }

  /** Makes a project this tab's, under a new id if it has none or another tab has taken it. @param {Project} project */
  async #take(project) {
    let id = project.files.map((file) => this.#ids.get(file)).find(Boolean);
    if (id !== this.#id) {
      const release = id ? await claim(id) : undefined;
      if (!id || !release) id = newId();
      this.#hold(id, release ?? (await claim(id)));
    }
    this.#name(project, this.#id);
    this.#markAtRest();
  }

  #rewrite() {
    this.#written = undefined;
    this.#write();
  }

  #write() {
    if (this.#store.state.project === this.#written) return;
    if (this.#store.state.keeping === "kept") this.#store.set({ keeping: "storing" });
    this.#queue(async () => {
      const { project } = this.#store.state;
      if (project === this.#written) return;
      this.#written = project;
      const keeping = await this.#putInStorage(project);
      pointAt(keeping === "kept" ? this.#id : ""); // or a reload would bring back an older state
      if (this.#store.state.project === this.#written) this.#store.set({ keeping });
    });
  }

  /** Stores a project, or deletes it if it is forgotten. @param {Project} project @returns {Promise<Keeping | undefined>} */
  async #putInStorage(project) {
    if (project.files.length === 0) return void this.#hold("");
    try {
      await this.#take(project);
      if (project.files.some((file) => this.#forgotten.includes(file))) {
        await discard(this.#id);
        return "forgotten";
      }
      await writeProject(this.#id, project);
      await prune();
      return "kept";
    } catch (error) {
      return /** @type {Error | null} */ (error)?.name === "QuotaExceededError" ? "full" : "refused";
    }
  }

  #markAtRest(atRest = !atWork(this.#store.state)) {
    if (!this.#id) return;
    const mark = `${AT_REST}-${this.#id}`;
    withLocalStorage((storage) => (atRest ? storage.setItem(mark, "yes") : storage.removeItem(mark)));
  }
}

/** @param {State} state */
const atWork = ({ progress, checking, fault }) => !!progress || !!checking || fault?.code === "interrupted";

/** @param {string} id */
async function discard(id) {
  await deleteProject(id);
  withLocalStorage((storage) => storage.removeItem(`${AT_REST}-${id}`));
}

/** Deletes the oldest projects past the limit, and all but the latest of each example, unless they are open. */
async function prune() {
  const [entries, open] = await Promise.all([listProjects(), claimedIds()]);
  const examples = new Set();
  let own = 0;
  for (const { id, project } of entries) {
    const surplus = project.example ? examples.has(project.example.title) : ++own > MOST_KEPT;
    examples.add(project.example?.title);
    if (surplus && !open.includes(id)) await discard(id);
  }
}
