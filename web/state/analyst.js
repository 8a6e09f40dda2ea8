// Keeps the result in step with the project, and answers the views' questions about it.

import { plainFault } from "../module/fault.js";
import { Client } from "../worker/client.js";
import { getsPreview } from "./jobs.js";
import { dataOptions, methodOf, optionsKey, wantsRecommended } from "./options.js";

/** @import { Format, Options, SynthOptions } from "../module/tiertree.d.ts" */
/** @import { Page } from "../worker/view.d.ts" */
/** @import { Checker } from "./checker.js" */
/** @import { Store } from "./store.js" */
/** @import { Analysis, EloCourses, Filter, LoadedFile, Names, Placement, Project, Selection } from "./types.d.ts" */

/** An outdated request gets this many milliseconds to finish, which is cheaper than a new worker. */
const PATIENCE = 400;
/** Up to so many edges the finding may come at once, so Greedy's tree waits so many milliseconds for it. */
const AT_ONCE = { edges: 5000, wait: 400 };
/** The questions that add a column to the worker's ranking. */
const ADDITIONS = ["scores", "stability", "elo"];
/** The details of a tier or a split name this many nodes, and leave the rest to the node table. */
const MEMBERS_SHOWN = 60;
const UNDO_STEPS = 50;
/** @type {Analysis} */
const NOTHING = { inspection: undefined, result: undefined, fault: undefined };

/** Whether two projects differ in names at most. @param {Project} a @param {Project} b */
const sameFit = (a, b) =>
  a.files === b.files && optionsKey(a.options) === optionsKey(b.options) && wantsRecommended(a) === wantsRecommended(b);

export class Analyst {
  #store;
  #client = new Client();
  #checker;
  /** The project whose ranking the worker holds. @type {Project | undefined} */
  #held;
  /** Whether that ranking is the finding's. */
  #holdsRecommended = false;
  /** Whether it has the newcomers' likely places, which a finding's preview lacks. */
  #holdsWhole = false;
  /** The additions to the result on show, for a worker that has to rank again. @type {Map<string, object>} */
  #added = new Map();
  /** The result whose figure the user has touched. @type {Analysis["result"]} */
  #touched;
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
   * @param {Checker} checker finds the recommended tree, and trades workers with the analyst
   */
  constructor(store, checker) {
    this.#store = store;
    this.#checker = checker;
    store.watch(
      (state) => [state.finding, state.result],
      () => queueMicrotask(() => this.#adoptFinding()),
    );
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
    const options = { ...project.options, ...change };
    const picksTree = optionsKey(options) !== optionsKey(dataOptions(options));
    this.open({ ...project, options, ...(picksTree && { tree: "greedy" }) }, gesture);
  }

  /** Shows the finding's tree, or Greedy's whole one. @param {NonNullable<Project["tree"]>} tree */
  choose(tree) {
    const { project } = this.#store.state;
    this.#touched = undefined;
    this.open({ ...project, tree, options: dataOptions(project.options) });
  }

  /** Keeps the figure on show from giving way to the finding's. */
  touch() {
    this.#touched = this.#store.state.result;
  }

  /**
   * Changes a part of the project that no result depends on. It is no step to undo.
   * @param {Pick<Project, "title" | "tree">} change
   */
  annotate(change) {
    const { project, shown } = this.#store.state;
    const changed = { ...project, ...change };
    if (this.#held === project) this.#held = changed;
    this.#store.set({ project: changed, shown: shown === project ? changed : shown });
  }

  /** Puts the finding's tree in the place of the one that stood in for it. */
  #adoptFinding() {
    const { project, result, selection, fault } = this.#store.state;
    if (this.#running || fault || result?.mode !== "fit" || result.recommended || !this.#recommends(project)) return;
    if (this.#touched === result || selection) this.annotate({ tree: "greedy" });
    else void this.#run();
  }

  /** @param {Project} project */
  #recommends(project) {
    return wantsRecommended(project) && this.#checker.recommends(project);
  }

  /**
   * Changes an option that makes another tree, to which the old size and edits do not apply.
   * @param {Options} change
   */
  refit(change) {
    // The size stays through a flip, and for a method that would otherwise fall back to a fixed one.
    const flips = Object.keys(change).join() === "reverse";
    const stays = flips || (methodOf(this.#store.state)?.defaultMaxLeaves && !("method" in change));
    const size = stays ? {} : { maxTiers: undefined, maxLeaves: undefined };
    this.set({ ...size, collapse: undefined, ...change });
  }

  /** Names the edges and the tiers, which needs no new fit. @param {Names} names */
  rename(names) {
    const { project, result } = this.#store.state;
    // Names of tiers belong to the tree on show, so they choose it.
    const tree = result?.recommended ? "recommended" : "greedy";
    this.open({ ...project, names, ...(names.tiers?.some(Boolean) && { tree }) });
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
      if (await this.#seekFinding(project, analysis)) analysis = await this.#analyse(project, analysis);
      clearTimeout(this.#stopTimer);
    } while (project !== store.state.project);
    this.#running = undefined;
    this.#added.clear();
    store.set({ ...NOTHING, ...analysis, shown: project, selection: undefined, progress: undefined });
  }

  /**
   * Hands the worker over to seek the finding, which spares that a reading of the files. It stays
   * while the ranking or the details, which ask it at once, are on show. Returns whether the finding's tree came at once.
   * @param {Project} project @param {Analysis} analysis
   */
  async #seekFinding(project, { result }) {
    const { state } = this.#store;
    const isNeeded = state.step === "ranking" || !!state.tab || project !== state.project;
    if (!result || !getsPreview(result) || !wantsRecommended(project)) return false;
    const isSmall = result.report.edges <= AT_ONCE.edges;
    const found = !isNeeded && this.#checker.preview(project, this.#client);
    if (!found) return false;
    this.#client = new Client();
    this.#held = undefined;
    if (isSmall) await Promise.race([found, new Promise((resolve) => setTimeout(resolve, AT_ONCE.wait))]);
    return project === this.#store.state.project && this.#recommends(project);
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
    const sameTree = this.#holdsRecommended === this.#recommends(project);
    return this.#client.alive && !!this.#held && sameFit(this.#held, project) && sameTree;
  }

  /**
   * @param {Project} project
   * @param {Parameters<Client["ask"]>[3]} [onProgress]
   * @param {boolean} [whole] whether to work out what the finding's preview lacks, if the checker has not
   * @returns {Promise<Analysis>}
   */
  #rank(project, onProgress, whole = false) {
    const { files, names } = project;
    const recommended = this.#recommends(project);
    const lent = this.#client.alive ? recommended && this.#checker.lend(project) : this.#checker.lend();
    if (lent) {
      this.#client.retire();
      this.#client = lent;
    }
    this.#held = project;
    this.#holdsRecommended = recommended;
    this.#holdsWhole = !recommended || whole || this.#checker.hasWholeFinding(project);
    const options = { ...project.options, noAccuracy: !this.#holdsWhole };
    return this.#client.ask(files, "analyse", { options, names, recommended }, onProgress);
  }

  /** Sees to it that the worker has the result on show. @param {boolean} whole */
  async #restore(whole) {
    const { project } = this.#store.state;
    if (this.#client.alive && this.#held && (this.#holdsWhole || !whole)) return;
    const ranked = this.#rank(project, undefined, whole);
    const added = [...this.#added.values()].map((query) => this.#client.ask(project.files, "explore", query));
    await Promise.all([ranked, ...added]);
  }

  /**
   * Asks about the result on show. It returns undefined if that is being replaced.
   * @param {string} task
   * @param {unknown} argument
   */
  async #ask(task, argument) {
    const { project, result } = this.#store.state;
    if (this.#running || !result) return undefined;
    const isCurrent = () => this.#store.state.result === result;
    try {
      await this.#restore(task === "export");
      if (this.#running || !isCurrent()) return undefined;
      const answer = await this.#client.ask(project.files, task, argument);
      return isCurrent() ? answer : undefined;
    } catch (error) {
      return this.fail(error);
    }
  }

  /** Asks one of the questions of core/internal/view. @param {{ask: string} & Record<string, unknown>} query */
  explore(query) {
    if (ADDITIONS.includes(query.ask)) this.#added.set(query.ask, query);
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

  /**
   * Applies the model on show to a table of newcomers. A fault of that table is thrown.
   * @param {LoadedFile} file @param {Options} options @returns {Promise<Placement>}
   */
  async place(file, options) {
    await this.#store.until((state) => !state.progress);
    const { project } = this.#store.state;
    await this.#restore(true);
    return this.#client.ask(project.files, "place", { file, options, names: project.names });
  }

  /** @param {{part: number, followed?: number}} query @returns {Promise<EloCourses | undefined>} */
  eloCourses(query) {
    return this.#ask("eloCourses", { ...query, options: dataOptions(this.#store.state.project.options) });
  }

  /** @param {SynthOptions} options @returns {Promise<LoadedFile[]>} */
  synth(options) {
    return this.#client.ask(this.#store.state.project.files, "synth", options);
  }

  /** Hands a value of each node to the worker, for the ranking. @param {"stability" | "elo"} name @param {number[]} values */
  async addColumn(name, values) {
    if (await this.explore({ ask: name, [name]: values })) {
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
