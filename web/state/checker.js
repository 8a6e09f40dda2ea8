// Runs the slow work in a pool of workers, after the first picture. Each finding is kept for as long
// as the files stay the same.

import { plainFault } from "../module/fault.js";
import { Client } from "../worker/client.js";
import { unpackMeasures } from "../worker/packing.js";
import { poolSize } from "./capacity.js";
import { findingJob, jobKey, jobsFor } from "./jobs.js";

/** @import { Job } from "./jobs.js" */
/** @import { Store } from "./store.js" */
/** @import { Finding, LoadedFile, Progress, Project, State } from "./types.d.ts" */

/** Milliseconds of quiet before work starts, so that dragging the slider starts none. The finding never waits. */
const QUIET = 250;
/** Milliseconds after which idle workers end, and so return their memory. */
const IDLE = 30_000;
/** Milliseconds for which other work gives way to the finding's preview, unless there are cores to spare. */
const HEAD_START = 2000;
const QUEUED = { stage: "waiting", done: 0 };

export class Checker {
  #store;
  /** @type {LoadedFile[]} */
  #files = [];
  /** @type {Job[]} */
  #jobs = [];
  /** The answers. This and the next three go by the jobs' keys. @type {Map<string, any>} */
  #found = new Map();
  /** The jobs that the user asked for. @type {Set<string>} */
  #asked = new Set();
  /** Why some jobs failed. @type {Map<string, string>} */
  #failed = new Map();
  /** @type {Map<string, {client: Client, progress: Progress}>} */
  #running = new Map();
  /** @type {Client[]} */
  #idle = [];
  /**
   * The worker that found the latest finding, whose tree it can show without searching again.
   * @type {{key: string, client: Client} | undefined}
   */
  #spare;
  /** The job that other work gives way to, and until when. */
  #leading = { key: "", until: 0 };
  #size = 1;
  /** Set by the user, or by a crash: nothing starts unasked. */
  #stopped = false;
  /** Starts the work, or once that is done, ends the idle workers. @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    store.watch(
      (state) => [state.result, state.project.files],
      (state) => this.#plan(state),
    );
  }

  /** Starts work that waits for the user. @param {Finding[]} [names] by default, all of it */
  run(names) {
    for (const { name, key } of this.#jobs) {
      if (names && !names.includes(name)) continue;
      this.#asked.add(key);
      this.#failed.delete(key);
    }
    if (!names) this.#stopped = false;
    this.#work();
  }

  cancel() {
    this.#stopped = true;
    this.#asked.clear();
    this.#abandon(() => true);
    this.#publish();
  }

  /**
   * Takes over a worker that has read a project's files, and starts the preview of its finding there.
   * @param {Project} project @param {Client} client
   * @returns {Promise<void> | undefined} its end, or nothing if no preview is due
   */
  preview(project, client) {
    const job = findingJob(project, true);
    const isTaken = [this.#found, this.#failed, this.#running].some((jobs) => jobs.has(job.key));
    return isTaken || this.#stopped ? undefined : this.#runJob(job, client);
  }

  /**
   * Gives away the worker that found the latest finding.
   * @param {Project} [project] only if the finding is this one's
   */
  lend(project) {
    const spare = this.#spare;
    if (project && (project.files !== this.#files || spare?.key !== findingJob(project).key)) return undefined;
    this.#spare = undefined;
    return spare?.client;
  }

  /** Whether a project's finding is known, at least from its preview, and has a tree. @param {Project} project */
  recommends(project) {
    return [true, false].some((noAccuracy) => this.#findingOf(project, noAccuracy)?.tree);
  }

  /** Whether the whole of a project's finding is known. @param {Project} project */
  hasWholeFinding(project) {
    return !!this.#findingOf(project, false);
  }

  /** @param {Project} project @param {boolean} noAccuracy */
  #findingOf(project, noAccuracy) {
    return project.files === this.#files ? this.#found.get(findingJob(project, noAccuracy).key) : undefined;
  }

  /** @param {State} state */
  #plan(state) {
    const { files } = state.project;
    if (files !== this.#files) this.#startOver(files);
    const bytes = files.reduce((sum, file) => sum + file.data.size, 0);
    this.#size = poolSize({ edges: state.result?.report.edges ?? 0, bytes }, navigator);
    this.#jobs = jobsFor(state, this.#size);
    this.#reuseShownFit(state);
    this.#abandon((key) => this.#found.has(key) || !this.#isPlanned(key));
    this.#publish();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#work(), this.#store.state.finding ? QUIET : 0);
  }

  /** @param {LoadedFile[]} files */
  #startOver(files) {
    this.#files = files;
    this.#stopped = false;
    for (const kept of [this.#found, this.#asked, this.#failed]) kept.clear();
    this.#abandon(() => true);
    this.#keepSpare(undefined);
    this.#endIdle();
  }

  /** Takes the tree on show as the answer of the job that would fit it again. @param {State} state */
  #reuseShownFit({ result, shown }) {
    if (result?.mode !== "fit" || result.recommended || !shown) return;
    const { method = "greedy", ...rest } = shown.options;
    const key = jobKey("fit", { ...rest, method });
    if (this.#isPlanned(key)) this.#found.set(key, result.report);
  }

  /** @param {string} key */
  #isPlanned(key) {
    return this.#jobs.some((job) => job.key === key);
  }

  /** Ends the workers of some running jobs. @param {(key: string) => boolean} unwanted */
  #abandon(unwanted) {
    for (const [key, { client }] of this.#running) {
      if (!unwanted(key)) continue;
      this.#running.delete(key);
      client.stop();
    }
  }

  #endIdle() {
    for (const client of this.#idle.splice(0)) client.stop();
  }

  /** @param {{key: string, client: Client} | undefined} spare */
  #keepSpare(spare) {
    this.#spare?.client.stop();
    this.#spare = spare;
  }

  /** Returns the jobs that run, or will. */
  #due() {
    return this.#jobs.filter(({ key, unasked }) => {
      const wanted = this.#asked.has(key) || (unasked && !this.#stopped);
      return wanted && !this.#found.has(key) && !this.#failed.has(key);
    });
  }

  #work() {
    const askedFirst = this.#due().sort((a, b) => Number(this.#asked.has(b.key)) - Number(this.#asked.has(a.key)));
    let wait = 0;
    for (const job of askedFirst) {
      wait ||= this.#headStart();
      if (!wait && this.#running.size < this.#size && !this.#running.has(job.key)) void this.#runJob(job);
    }
    clearTimeout(this.#timer);
    if (this.#running.size === 0) this.#timer = setTimeout(() => this.#endIdle(), IDLE);
    else if (wait) this.#timer = setTimeout(() => this.#work(), wait);
    this.#publish();
  }

  /** Returns the milliseconds for which no other job may start. */
  #headStart() {
    const { key, until } = this.#leading;
    return this.#running.has(key) && this.#size <= 2 ? Math.max(0, until - performance.now()) : 0;
  }

  /** @param {Job} job @param {Client} [given] a worker from outside the pool */
  async #runJob({ key, task, options }, given) {
    const client = given ?? this.#idle.pop() ?? new Client();
    if (options.noAccuracy) this.#leading = { key, until: performance.now() + HEAD_START };
    const run = { client, progress: { stage: "checking", done: 0 } };
    this.#running.set(key, run);
    const outcome = await client
      .ask(this.#files, task, options, (progress) => {
        run.progress = progress;
        this.#publish();
      })
      .then(
        (answer) => ({ answer, fault: undefined }),
        (error) => ({ answer: undefined, fault: plainFault(error) }),
      );
    if (this.#running.get(key) !== run) return; // it was abandoned
    this.#running.delete(key);
    if (outcome.fault) this.#failed.set(key, outcome.fault.message);
    else this.#found.set(key, task === "measure" ? unpackMeasures(outcome.answer) : outcome.answer);
    if (outcome.fault?.code === "crashed") this.cancel(); // memory is short, and the rest would fare no better
    const wholeKey = jobKey(task, { ...options, noAccuracy: false });
    const hasTree = task === "explain" && !!outcome.answer?.tree;
    // Only a tree has an accuracy, so a preview without one is the whole finding.
    if (options.noAccuracy && outcome.answer && !hasTree) this.#found.set(wholeKey, outcome.answer);
    if (hasTree || given) this.#keepSpare({ key: wholeKey, client });
    else this.#idle.push(client);
    this.#abandon((other) => this.#found.has(other));
    this.#publish(); // first, since a finding may change what is on show, and so what is due
    this.#work();
  }

  #publish() {
    const { state } = this.#store;
    const done = this.#jobs.filter(({ key }) => this.#found.has(key));
    // Of two jobs with one name, the later is the fuller.
    const findings = Object.fromEntries(done.map((job) => [job.name, job.pick(this.#found.get(job.key))]));
    const due = this.#due();
    const progressOf = (/** @type {Job} */ job) => this.#running.get(job.key)?.progress;
    // Reversed, so that a finding shows the progress of its first job.
    const pending = Object.fromEntries([...due].reverse().map((job) => [job.name, progressOf(job) ?? QUEUED]));
    const partlyDone = due.reduce((sum, job) => sum + (progressOf(job)?.done ?? 0), 0);
    const share = (done.length + partlyDone) / (done.length + due.length);
    const waiting = due.length === 0 && done.length < this.#jobs.length;
    const failure = this.#jobs.map(({ key }) => this.#failed.get(key)).find(Boolean);
    const reason = this.#stopped ? "The checks were stopped." : "Some checks take a while on this network.";
    this.#store.set({
      findings: sameEntries(findings, state.findings) ? state.findings : findings,
      finding: /** @type {State["finding"]} */ (findings.verdict),
      pending,
      checking: due.length > 0 ? { stage: "checking", done: share } : undefined,
      checksWaiting: waiting ? (failure ?? reason) : undefined,
    });
  }
}

/** @param {object} a @param {object} b */
const sameEntries = (a, b) =>
  Object.keys({ ...a, ...b }).every((name) => Reflect.get(a, name) === Reflect.get(b, name));
