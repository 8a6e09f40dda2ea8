/** @import { Result, State } from "./types.d.ts" */

/** The page's state. Views watch the parts that they draw. */
export class Store {
  /** @type {State} */
  state = {
    project: { files: [], options: {} },
    canUndo: false,
    findings: {},
    pending: {},
    rowsVersion: 0,
    score: "springRank",
    theme: "light",
  };
  /** @type {(() => void)[]} */
  #watchers = [];

  /** @param {Partial<State>} change */
  set(change) {
    this.state = { ...this.state, ...change };
    for (const watcher of this.#watchers) watcher();
  }

  /**
   * Calls draw now, and again whenever one of the picked values is another.
   * @param {(state: State) => unknown[]} pick
   * @param {(state: State) => void} draw
   */
  watch(pick, draw) {
    /** @type {unknown[] | undefined} */
    let last;
    const watcher = () => {
      const now = pick(this.state);
      if (last?.every((value, i) => value === now[i])) return;
      last = now;
      draw(this.state);
    };
    this.#watchers.push(watcher);
    watcher();
  }

  /** Resolves once the state passes a test. @param {(state: State) => boolean} test @returns {Promise<void>} */
  until(test) {
    return new Promise((resolve) => {
      const watcher = () => {
        if (!test(this.state)) return;
        this.#watchers = this.#watchers.filter((other) => other !== watcher);
        resolve();
      };
      this.#watchers.push(watcher);
      watcher();
    });
  }

  /**
   * Draws a tab's panel while it is on show, in a task of its own, so that a large table does not
   * add to the figure's.
   * @param {string} tab
   * @param {(result: Result) => void} draw
   */
  watchPanel(tab, draw) {
    const current = () => this.state.tab === tab && this.state.result;
    this.watch(
      () => [current()],
      () => {
        const result = current();
        if (result) setTimeout(() => result === current() && draw(result));
      },
    );
  }
}
