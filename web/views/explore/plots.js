// Shows one of the plots at a time. Nothing is asked of the worker until they scroll into view.
import { relationOf } from "../../figure/explain.js";
import { LEAST_WIDTH } from "../../figure/metrics.js";
import { currentPalette } from "../../figure/paint.js";
import { canvasMeasure } from "../../figure/text.js";
import { PLOTS } from "../../plots/index.js";
import { hasScores, SCORE_NAMES, SCORES, scoresAreQuick } from "../../plots/scores.js";
import {
  afterPaint,
  button,
  byId,
  fill,
  followWidth,
  html,
  plainChoices,
  select,
  smallPrint,
} from "../../shared/dom.js";
import { pictureFile, saveFile } from "../common.js";
import { followPlot } from "./plot-choice.js";

/** @import { Drawn, Plot, ScoreName } from "../../plots/types.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { LoadedFile, Result } from "../../state/types.d.ts" */

/** @param {Store} store @param {Analyst} analyst */
export function mountPlots(store, analyst) {
  const section = byId("plots");
  const tools = html("div", { class: "plot-tools" });
  const box = html("div", {
    id: "plot",
    "data-testid": "plot",
    tabindex: 0,
    role: "group",
    "aria-label": "Plot. The arrow keys choose a node.",
  });
  section.append(tools, box);

  /** The user's choices, which stand while they are on offer. */
  const wanted = { plot: PLOTS[0], score: SCORE_NAMES[0], fact: "" };
  /** The files that the user wants plotted although they are large. @type {LoadedFile[] | undefined} */
  let insisted;
  /** @type {{result: Result, plot: Plot, score: ScoreName, data: unknown} | undefined} */
  let loaded;
  /** @type {Drawn | undefined} */
  let drawn;
  const width = followWidth(box, render);
  let inView = false;
  let stale = true;
  let loading = false;

  const chosen = () => (store.state.selection?.kind === "node" ? store.state.selection.detail : undefined);

  /** Loads the plot, and again for as long as it goes stale meanwhile. */
  async function refresh() {
    stale = true;
    if (loading) return;
    loading = true;
    while (stale && inView) {
      stale = false;
      box.setAttribute("aria-busy", "true");
      await load();
    }
    box.removeAttribute("aria-busy");
    loading = false;
  }

  async function load() {
    const { result, project } = store.state;
    if (!result || !hasScores(result)) return;
    if (!scoresAreQuick(result) && insisted !== project.files) return offer();
    if (!loaded) fill(box, smallPrint("Working out the scores…"));
    /** @type {string[] | undefined} */
    const facts = await analyst.explore({ ask: "facts" });
    if (!facts) return;
    const plots = PLOTS.filter(({ id }) => id !== "scatter" || facts.length > 0);
    const plot = plots.includes(wanted.plot) ? wanted.plot : plots[0];
    const { score } = wanted;
    const fact = Math.max(0, facts.indexOf(wanted.fact));
    drawTools(plots, plot, facts, fact);
    const data = await analyst.explore({ ask: plot.id, score, fact, node: chosen()?.node });
    await afterPaint();
    if (!data || stale) return;
    loaded = { result, plot, score, data };
    render();
  }

  function offer() {
    const insist = () => {
      insisted = store.state.project.files;
      box.focus();
      void refresh();
    };
    fill(box, smallPrint("On a network this large, the scores take a while."), button("Draw the plots", insist));
  }

  function render() {
    const { result, findings } = store.state;
    if (!loaded || loaded.result !== result || width() === 0) return;
    drawn = loaded.plot.draw(loaded.data, {
      width: Math.max(LEAST_WIDTH, width()),
      measure: canvasMeasure(),
      colours: currentPalette(),
      bands: result.overview.bands,
      score: loaded.score,
      measures: findings.measures,
      chosen: chosen(),
      relation: relationOf(store.state),
    });
    box.dataset.plot = loaded.plot.id;
    fill(box, drawn.svg);
  }

  /** @param {Partial<typeof wanted>} change */
  const want = (change) => {
    Object.assign(wanted, change);
    void refresh();
  };

  /** @param {"svg" | "png"} format */
  async function download(format) {
    if (!drawn || !loaded) return;
    const name = `${loaded.plot.file}.${format}`;
    await pictureFile(drawn.svg, format).then(
      (blob) => saveFile(blob, name),
      (error) => analyst.fail(error),
    );
  }

  /** What the tools were last drawn for. */
  let toolsKey = "";
  /** @param {Plot[]} plots @param {Plot} current @param {string[]} facts @param {number} fact */
  function drawTools(plots, current, facts, fact) {
    const key = JSON.stringify([current.id, facts, fact]);
    if (key === toolsKey) return; // drawing them again would close an open list
    toolsKey = key;
    const choose = plots.map((plot) =>
      button(plot.name, () => want({ plot }), { "aria-pressed": String(plot === current), "data-key": plot.id }),
    );
    const downloads = /** @type {const} */ (["svg", "png"]).map((format) => {
      const name = format.toUpperCase();
      return button(name, () => download(format), { "aria-label": `Save this plot as ${name}`, "data-key": format });
    });
    fill(
      tools,
      html("div", { class: "plot-switch", role: "group", "aria-label": "Kind of plot" }, choose),
      select("Score to plot", Object.entries(SCORES), wanted.score, (score) =>
        want({ score: /** @type {ScoreName} */ (score) }),
      ),
      current.id === "scatter" &&
        select("Fact to plot", plainChoices(facts), facts[fact], (name) => want({ fact: name })),
      html("div", { class: "plot-files" }, downloads),
    );
  }

  followPlot(box, () => (loaded?.result === store.state.result ? drawn : undefined), chosen, analyst);
  store.watch(
    (state) => [state.result, chosen()],
    ({ result }) => {
      section.hidden = !result || !hasScores(result);
      if (section.hidden) {
        loaded = undefined;
        drawn = undefined;
        toolsKey = "";
        for (const part of [tools, box]) fill(part);
      }
      void refresh();
    },
  );
  store.watchLater((state) => [state.theme, state.findings.measures], render);
  new IntersectionObserver(
    (entries) => {
      inView = entries[entries.length - 1].isIntersecting;
      if (stale) void refresh();
    },
    { rootMargin: "100% 0px" },
  ).observe(section);
}
