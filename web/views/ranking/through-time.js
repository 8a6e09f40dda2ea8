// The chart of places through the periods, or of Elo through the records. The chosen node is followed.
import { LEAST_WIDTH } from "../../figure/metrics.js";
import { currentPalette } from "../../figure/paint.js";
import { canvasMeasure } from "../../figure/text.js";
import { drawCourses } from "../../plots/courses.js";
import { hasScores, SCORES, scoresAreQuick } from "../../plots/scores.js";
import { button, byId, fill, followWidth, html, select, smallPrint } from "../../shared/dom.js";

/** @import { Chart } from "../../plots/courses.js" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { State } from "../../state/types.d.ts" */
/** @import { Courses } from "../../worker/view.d.ts" */

const DAY = 86_400_000;

/** @param {State} state */
const followedIn = ({ selection }) => (selection?.kind === "node" ? selection.detail.node : undefined);

/** @param {State} state @param {Analyst} analyst @returns {Promise<Chart | undefined>} */
async function placesChart(state, analyst) {
  /** @type {Courses | undefined} */
  const courses = await analyst.explore({
    ask: "courses",
    part: state.part,
    placeBy: state.score,
    node: followedIn(state),
  });
  if (!courses) return undefined;
  /** @type {Chart["lines"]} */
  const lines = courses.lines.map((line) => ({
    ...line,
    points: line.places.map((place, i) => (place ? [i, place] : undefined)),
  }));
  const label = `The place by ${SCORES[state.score]} in each period, of those who stand highest in the chosen one.`;
  return { lines, time: courses.periods, places: true, label };
}

/** @param {State} state @param {Analyst} analyst @returns {Promise<Chart | undefined>} */
async function eloChart(state, analyst) {
  const courses = await analyst.eloCourses({ part: state.part ?? 1, followed: followedIn(state) });
  if (!courses) return undefined;
  const dated = courses.times.some((time) => Number.isNaN(Number(time)));
  const times = courses.times.map((time) => (dated ? Date.parse(time) / DAY : Number(time)));
  const end = Math.max(...times);
  const lines = courses.lines.map((line) => {
    /** @type {[number, number][]} */
    const points = line.points.map(([at, rating]) => [times[at], rating]);
    points.push([end, points[points.length - 1][1]]); // a rating holds until the next record
    return { ...line, points };
  });
  const label = "The Elo rating of those who end highest. All start at 1000, and gain by beating others.";
  return { lines, time: dated ? "dates" : "linear", places: false, label };
}

/** Returns the charts that the result allows. @param {State} state */
function chartsFor({ step, result, part, findings }) {
  if (step !== "ranking" || !result || !hasScores(result) || !scoresAreQuick(result)) return [];
  const parts = result.report.parts ?? [];
  const periods = parts.filter(({ group }) => group === parts[(part ?? 0) - 1]?.group).length;
  return [
    ...(periods > 1 ? [{ name: "Places", load: placesChart }] : []),
    ...(findings.measures?.scores.elo ? [{ name: "Elo", load: eloChart }] : []),
  ];
}

/** @param {Store} store @param {Analyst} analyst */
export function mountThroughTime(store, analyst) {
  const section = byId("through-time");
  const tools = html("div", { class: "board-tools" });
  const box = html("div", { "data-testid": "courses" });
  const caption = html("div");
  section.append(tools, box, caption);
  let wanted = "";
  let requests = 0;
  const width = followWidth(box, show);

  async function show() {
    const ticket = ++requests;
    const { state } = store;
    const charts = chartsFor(state);
    const kind = charts.find(({ name }) => name === wanted) ?? charts[0];
    section.hidden = !kind;
    const chart = width() > 0 && (await kind?.load(state, analyst));
    if (!chart || ticket !== requests) return;
    /** @param {string} name */
    const choice = (name) => {
      const choose = () => {
        wanted = name;
        void show();
      };
      return button(name, choose, { "aria-pressed": String(name === kind.name), "data-key": name });
    };
    /** @type {[string, string][]} */
    const people = chart.lines.map(({ node, name }) => [String(node), name]);
    const followed = String(chart.lines.find((line) => line.followed)?.node ?? "");
    fill(
      tools,
      html("h2", {}, "Through time"),
      charts.length > 1 &&
        html(
          "div",
          { class: "switch", role: "group", "aria-label": "Chart" },
          charts.map(({ name }) => choice(name)),
        ),
      select("Follow", [["", "Follow someone…"], ...people], followed, (node) =>
        analyst.select(node ? "node" : undefined, Number(node)),
      ),
    );
    fill(
      box,
      drawCourses(chart, {
        width: Math.max(LEAST_WIDTH, width()),
        measure: canvasMeasure(),
        colours: currentPalette(),
      }),
    );
    fill(caption, smallPrint(chart.label, " Choose a line, or a name in the ranking, to follow it."));
  }

  box.addEventListener("click", ({ target }) => {
    const node = /** @type {Element} */ (target).closest("[data-node]")?.getAttribute("data-node");
    void analyst.select(node ? "node" : undefined, Number(node));
  });
  store.watchLater(
    (state) => [
      state.step,
      state.result,
      state.part,
      state.score,
      state.theme,
      followedIn(state),
      !state.findings.measures,
    ],
    () => void show(),
  );
}
