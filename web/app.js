// Wires the page together.
import { byId, fill } from "./shared/dom.js";
import { Analyst } from "./state/analyst.js";
import { Checker } from "./state/checker.js";
import { Keeper } from "./state/keeper.js";
import { Store } from "./state/store.js";
import { mountAids } from "./views/answer/aids.js";
import { mountEvidence } from "./views/answer/evidence.js";
import { mountFinding } from "./views/answer/finding.js";
import { mountIndices } from "./views/answer/indices.js";
import { mountScale } from "./views/answer/scale.js";
import { mountSummary } from "./views/answer/summary.js";
import { mountTrust } from "./views/answer/trust.js";
import { mountControls } from "./views/controls/controls.js";
import { mountMethods } from "./views/controls/methods.js";
import { mountSize } from "./views/controls/size.js";
import { mountData, mountRecent, needsAttention, selectionSummary, withoutFlags } from "./views/data/index.js";
import { mountDetail } from "./views/explore/detail.js";
import { mountFigure } from "./views/explore/figure.js";
import { mountNaming } from "./views/explore/naming.js";
import { mountPlots } from "./views/explore/plots.js";
import { mountSearch } from "./views/explore/search.js";
import { mountExport } from "./views/frame/export.js";
import { mountFrame } from "./views/frame/frame.js";
import { mountSaving } from "./views/frame/saving.js";
import { mountSteps } from "./views/frame/steps.js";
import { mountTabs } from "./views/frame/tabs.js";
import { mountTheme } from "./views/frame/theme.js";
import { mountExamples } from "./views/input/examples.js";
import { mountIntake } from "./views/input/intake.js";
import { mountPlayground } from "./views/input/playground.js";
import { mountBoard } from "./views/ranking/board.js";
import { mountNewcomer } from "./views/ranking/newcomer.js";
import { mountParts } from "./views/ranking/parts.js";
import { mountThroughTime } from "./views/ranking/through-time.js";
import { mountComparison } from "./views/tables/comparison.js";
import { mountFlows } from "./views/tables/flows.js";
import { mountRules } from "./views/tables/rules.js";
import { mountWorst } from "./views/tables/worst.js";

const store = new Store();
const checker = new Checker(store); // first to watch, so that no view sees old findings with a new result
const analyst = new Analyst(store, checker);
const keeper = new Keeper(store, analyst);

mountTheme(store);
mountFrame(store, analyst, withoutFlags);
const goTo = mountSteps(store, needsAttention);
mountIntake(store, analyst);
mountExamples(analyst);
mountRecent(store, analyst, byId("recent"));
mountPlayground(store, analyst);
mountSaving(store, analyst, checker, keeper);
mountExport(store, analyst);

mountData(store, analyst, byId("data-view"));
store.watch(
  (state) => [state.project.options, state.inspection],
  (state) => fill(byId("selected"), selectionSummary(state)),
);

mountFinding(store, analyst, checker);
mountEvidence(store, analyst, checker, withoutFlags);
mountSummary(store, analyst);
mountFigure(store, analyst);
mountSearch(analyst);
mountComparison(store);

mountParts(store);
const narrowBoard = mountBoard(store, analyst);
mountThroughTime(store, analyst);
mountNewcomer(store, analyst);
mountDetail(store, analyst, (filter, name) => {
  goTo("ranking");
  narrowBoard(filter, name);
});

mountScale(store);
mountSize(store, analyst);
mountControls(store, analyst);
mountMethods(store, analyst, checker);
mountPlots(store, analyst);
mountNaming(store, analyst);
mountTabs(store);
mountRules(store, analyst);
mountFlows(store);
mountWorst(store, analyst);
mountAids(store, analyst, checker);
mountIndices(store, checker);
mountTrust(store, checker);

// The stability is that of the tree before any split was collapsed, so it is added to no other.
store.watch(
  (state) => [state.result, state.findings.stability],
  ({ findings: { stability }, shown }) => {
    if (stability && !shown?.options.collapse?.length) void analyst.addColumn("stability", stability);
  },
);
store.watch(
  (state) => [state.result, state.findings.measures],
  ({ findings: { measures } }) => {
    if (measures?.scores.elo) void analyst.addColumn("elo", measures.scores.elo);
  },
);

// Where there can be no service worker, the page still works online.
if (document.querySelector("link[rel=manifest]") && location.protocol !== "file:") {
  navigator.serviceWorker?.register("sw.js").catch(() => {});
}
