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
   * Like `watch`, for all but the figure and the words around it. Each view is drawn in a task of its
   * own, and only for the latest state, so that none adds to the task that draws the figure.
   * @param {(state: State) => unknown[]} pick
   * @param {(state: State) => void} draw
   */
  watchLater(pick, draw) {
    let isDue = false;
    this.watch(pick, () => {
      if (isDue) return;
      isDue = true;
      setTimeout(() => {
        isDue = false;
        draw(this.state);
      });
    });
  }

  /**
   * Draws a tab's panel while it is on show.
   * @param {string} tab
   * @param {(result: Result) => void} draw
   */
  watchPanel(tab, draw) {
    this.watchLater(
      (state) => [state.tab === tab && state.result],
      (state) => state.tab === tab && state.result && draw(state.result),
    );
  }
}
