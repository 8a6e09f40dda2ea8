// Keeps the project in the browser's storage, and brings it back at the next start.

import { plainFault } from "../module/fault.js";
import { withLocalStorage } from "../shared/local.js";
import { deleteProject, hasProject, readProject, writeProject } from "./storage.js";

/** @import { Analyst } from "./analyst.js" */
/** @import { Store } from "./store.js" */
/** @import { Keeping, LoadedFile, Project, State } from "./types.d.ts" */

/**
 * This entry of localStorage is there while the page is at rest or properly closed. Without it the
 * tab died at work, and the same work might kill it again. So a failure to write it errs on the safe side.
 */
const AT_REST = "tiertree-at-rest";

export class Keeper {
  #store;
  #analyst;
  /** Files that the user does not want stored. @type {LoadedFile[]} */
  #forgotten = [];
  /** Writes happen one at a time, in order. */
  #writes = Promise.resolve();
  /** The project that storage was last brought in step with. @type {Project | undefined} */
  #written;

  /** @param {Store} store @param {Analyst} analyst */
  constructor(store, analyst) {
    this.#store = store;
    this.#analyst = analyst;
    this.#written = store.state.project;
    const wasAtRest = !!withLocalStorage((storage) => storage.getItem(AT_REST));
    this.#writes = this.#restore(wasAtRest);
    store.watch(
      (state) => [state.project],
      () => this.#write(),
    );
    store.watch(
      (state) => [state.project.files, atWork(state)],
      (state) => this.#markAtRest(!atWork(state)),
    );
    addEventListener("pagehide", () => this.#markAtRest(store.state.fault?.code !== "interrupted"));
    addEventListener("pageshow", (event) => event.persisted && this.#markAtRest(!atWork(store.state)));
    addEventListener("focus", () => this.#reclaim());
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

  /** @param {boolean} run whether it is safe to analyse the project at once */
  async #restore(run) {
    try {
      const project = await readProject();
      if (!project || this.#store.state.project.files.length > 0) return; // the user was quicker
      this.#written = project;
      this.#store.set({ keeping: "kept" });
      if (run) this.#analyst.resume(project);
      else this.#analyst.hold(project);
    } catch (error) {
      // If storage is refused altogether, the first write says so.
      if (plainFault(error).code === "bad-project") this.#analyst.fail(error);
    }
  }

  /** All tabs share one stored project, so the tab in use takes it back from any other. */
  async #reclaim() {
    if (this.#store.state.keeping !== "kept") return;
    if (await hasProject().catch(() => false)) this.#rewrite();
    else this.forget(); // as another tab did, or the browser
  }

  #rewrite() {
    this.#written = undefined;
    this.#write();
  }

  #write() {
    if (this.#store.state.project === this.#written) return;
    if (this.#store.state.keeping === "kept") this.#store.set({ keeping: "storing" });
    this.#writes = this.#writes.then(async () => {
      const { project } = this.#store.state;
      if (project === this.#written) return;
      this.#written = project;
      const keeping = await this.#putInStorage(project);
      if (this.#store.state.project === this.#written) this.#store.set({ keeping });
    });
  }

  /** Stores a project, or deletes the stored one. @param {Project} project @returns {Promise<Keeping | undefined>} */
  async #putInStorage(project) {
    const forgotten = project.files.some((file) => this.#forgotten.includes(file));
    try {
      if (project.files.length > 0 && !forgotten) {
        await writeProject(project);
        return "kept";
      }
      await deleteProject();
      return forgotten ? "forgotten" : undefined;
    } catch (error) {
      await deleteProject().catch(() => {}); // or a reload would bring back an older project
      return /** @type {Error | null} */ (error)?.name === "QuotaExceededError" ? "full" : "refused";
    }
  }

  /** @param {boolean} atRest */
  #markAtRest(atRest) {
    if (this.#store.state.project.files.length === 0) return; // the mark is about a project, perhaps not yet restored
    withLocalStorage((storage) => (atRest ? storage.setItem(AT_REST, "yes") : storage.removeItem(AT_REST)));
  }
}

/** @param {State} state */
const atWork = ({ progress, checking, fault }) => !!progress || !!checking || fault?.code === "interrupted";
