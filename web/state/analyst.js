// Keeps the result in step with the project, and answers the views' questions about it.

import { plainFault } from "../module/fault.js";
import { Client } from "../worker/client.js";
import { methodOf, optionsKey } from "./options.js";

/** @import { Format, Options, SynthOptions } from "../module/tiertree.d.ts" */
/** @import { Page } from "../worker/view.d.ts" */
/** @import { Store } from "./store.js" */
/** @import { Analysis, Filter, LoadedFile, Names, Project, Selection } from "./types.d.ts" */

/** An outdated request gets this many milliseconds to finish, which is cheaper than a new worker. */
const PATIENCE = 400;
/** The details of a tier or a split name this many nodes, and leave the rest to the node table. */
const MEMBERS_SHOWN = 60;
const UNDO_STEPS = 50;
/** @type {Analysis} */
const NOTHING = { inspection: undefined, result: undefined, fault: undefined };

/** Whether two projects differ in names at most. @param {Project} a @param {Project} b */
const sameFit = (a, b) => a.files === b.files && optionsKey(a.options) === optionsKey(b.options);

export class Analyst {
  #store;
  #client = new Client();
  #borrow;
  /** The project whose ranking the worker holds. @type {Project | undefined} */
  #held;
  /** @type {Project[]} */
  #history = [];
  /** What made the last change, such as a drag of the slider. */
  #gesture = "";
  /** The project that the worker is busy with. @type {Project | undefined} */
  #running;
  /** When the user last left the project that the worker is busy with. */
  #outdatedAt = 0;
  /** Counts the selections, so that a slow answer does not replace a later one. */
  #selections = 0;
  /** Ends the worker once an outdated request has had its time. @type {ReturnType<typeof setTimeout> | undefined} */
  #stopTimer;

  /**
   * @param {Store} store
   * @param {(project: Project) => Client | undefined} borrow hands over a worker that has already
   *   done a project's search, if there is one
   */
  constructor(store, borrow) {
    this.#store = store;
    this.#borrow = borrow;
    // The solver starts while the user looks for files. If it cannot, the first request says so.
    this.#client.ask(store.state.project.files, "start", undefined).then(
      (about) => store.set({ about }),
      () => {},
    );
  }

  /**
   * @param {Project} project
   * @param {string} [gesture] successive changes with the same one are undone together
   */
  open(project, gesture = "") {
    if (!gesture || gesture !== this.#gesture) {
      this.#history = [...this.#history, this.#store.state.project].slice(-UNDO_STEPS);
    }
    this.#gesture = gesture;
    this.#show(project);
  }

  /** Opens the project of an earlier visit, which is no step to undo. @param {Project} project */
  resume(project) {
    this.#show(project);
  }

  /** Shows the files of a project whose analysis may have killed the tab, and waits. @param {Project} project */
  hold(project) {
    this.#store.set({ project, fault: { code: "interrupted", message: "The work on this project was cut short." } });
  }

  /** @param {Options} change @param {string} [gesture] */
  set(change, gesture) {
    const { project } = this.#store.state;
    this.open({ ...project, options: { ...project.options, ...change } }, gesture);
  }

  /**
   * Changes an option that makes another tree, to which the old size and edits do not apply.
   * @param {Options} change
   */
  refit(change) {
    // The size stays for a method that would otherwise fall back to a fixed one.
    const stays = methodOf(this.#store.state)?.defaultMaxLeaves && !("method" in change);
    const size = stays ? {} : { maxTiers: undefined, maxLeaves: undefined };
    this.set({ ...size, collapse: undefined, ...change });
  }

  /** Names the edges and the tiers, which needs no new fit. @param {Names} names */
  rename(names) {
    this.open({ ...this.#store.state.project, names });
  }

  /** Refits without a label or a column. @param {string} name */
  leaveOut(name) {
    const { exclude = [] } = this.#store.state.project.options;
    this.set({ exclude: [...new Set([...exclude, name])], collapse: undefined });
  }

  undo() {
    const project = this.#history.pop();
    this.#gesture = "";
    if (project) this.#show(project);
  }

  retry() {
    this.#show({ ...this.#store.state.project });
  }

  cancel() {
    this.#client.stop();
  }

  /** @param {unknown} error */
  fail(error) {
    const fault = plainFault(error);
    if (fault.code !== "cancelled") this.#store.set({ fault });
  }

  /** @param {Project} project */
  #show(project) {
    const previous = this.#store.state.project;
    const otherFiles = project.files !== previous.files;
    if (this.#running && sameFit(this.#running, previous)) this.#outdatedAt = performance.now();
    const cleared = otherFiles ? { ...NOTHING, selection: undefined, shown: undefined } : {};
    this.#store.set({ ...cleared, project, canUndo: this.#history.length > 0, fault: undefined });
    clearTimeout(this.#stopTimer);
    if (!this.#running) {
      void this.#run();
    } else if (!sameFit(this.#running, project)) {
      const wait = otherFiles ? 0 : this.#outdatedAt + PATIENCE - performance.now();
      this.#stopTimer = setTimeout(() => this.#client.stop(), wait);
    }
  }

  /** Analyses the project, and again for as long as it changes meanwhile, so the newest always wins. */
  async #run() {
    const store = this.#store;
    /** @type {Analysis} */
    let analysis = { inspection: store.state.inspection, result: store.state.result };
    let project;
    do {
      project = store.state.project;
      this.#running = project;
      analysis = await this.#analyse(project, analysis);
      clearTimeout(this.#stopTimer);
    } while (project !== store.state.project);
    this.#running = undefined;
    store.set({ ...NOTHING, ...analysis, shown: project, selection: undefined, progress: undefined });
  }

  /**
   * @param {Project} project
   * @param {Analysis} last the analysis before this one
   * @returns {Promise<Analysis>}
   */
  async #analyse(project, { inspection, result }) {
    const store = this.#store;
    if (project.files.length === 0) return {};
    store.set({ progress: { stage: "working", done: 0 } });
    try {
      if (result && this.#holds(project)) {
        const overview = await this.#client.ask(project.files, "rename", project.names);
        return { inspection, result: { ...result, overview } };
      }
      const lent = this.#borrow(project);
      if (lent) {
        this.#client.stop();
        this.#client = lent;
      }
      return await this.#rank(project, ({ provisional, ...progress }) => {
        const current = provisional && sameFit(project, store.state.project);
        store.set({ progress, ...(current && { ...provisional, shown: project, selection: undefined }) });
      });
    } catch (error) {
      return { inspection: store.state.inspection, fault: plainFault(error) };
    }
  }

  /** Whether the worker has a project's ranking already. @param {Project} project */
  #holds(project) {
    return this.#client.alive && !!this.#held && sameFit(this.#held, project);
  }

  /**
   * @param {Project} project
   * @param {Parameters<Client["ask"]>[3]} [onProgress]
   * @returns {Promise<Analysis>}
   */
  #rank(project, onProgress) {
    const { files, options, names } = project;
    this.#held = project;
    return this.#client.ask(files, "analyse", { options, names }, onProgress);
  }

  /**
   * Asks about the result on show. It returns undefined if that is being replaced.
   * @param {string} task
   * @param {unknown} argument
   */
  async #ask(task, argument) {
    const { project, result } = this.#store.state;
    if (this.#running || !result) return undefined;
    try {
      if (!this.#client.alive) await this.#rank(project);
      const answer = await this.#client.ask(project.files, task, argument);
      return this.#store.state.result === result ? answer : undefined;
    } catch (error) {
      return this.fail(error);
    }
  }

  /** Asks one of the questions of core/internal/view. @param {{ask: string} & Record<string, unknown>} query */
  explore(query) {
    return this.#ask("explore", query);
  }

  /** @param {Filter} filter @param {number} offset @param {number} limit @returns {Promise<Page | undefined>} */
  rows(filter, offset, limit) {
    return this.explore({ ask: "rows", ...filter, offset, limit });
  }

  /** @param {Format} format @returns {Promise<Blob | undefined>} */
  export(format) {
    return this.#ask("export", format);
  }

  /** @param {SynthOptions} options @returns {Promise<LoadedFile[]>} */
  synth(options) {
    return this.#client.ask(this.#store.state.project.files, "synth", options);
  }

  /** Hands each node's stability to the worker, for the node table. @param {number[]} stability */
  async addStability(stability) {
    if (await this.explore({ ask: "stability", stability })) {
      this.#store.set({ rowsVersion: this.#store.state.rowsVersion + 1 });
    }
  }

  /**
   * @param {Selection["kind"]} [kind] none clears the selection
   * @param {number} [index] of the node, or in the overview's branches or bands
   */
  async select(kind, index = 0) {
    const ticket = ++this.#selections;
    const overview = this.#store.state.result?.overview;
    /** @type {Selection | undefined} */
    let selection;
    if (kind === "node") {
      const detail = await this.explore({ ask: "node", node: index });
      selection = detail && { kind, detail };
    } else if (kind && overview) {
      const { first, last } = overview.bands[index] ?? {};
      const filter = kind === "band" ? { first, last } : { branch: overview.branches[index].at };
      const members = await this.rows(filter, 0, MEMBERS_SHOWN);
      selection = members && { kind, index, members };
    }
    if (ticket === this.#selections) this.#store.set({ selection });
  }
}
