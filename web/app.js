// Wires the page together.
import { Analyst } from "./state/analyst.js";
import { Checker } from "./state/checker.js";
import { Keeper } from "./state/keeper.js";
import { Store } from "./state/store.js";
import { mountAids } from "./views/answer/aids.js";
import { mountIndices } from "./views/answer/indices.js";
import { mountRecommendation } from "./views/answer/recommendation.js";
import { mountScale } from "./views/answer/scale.js";
import { mountSummary } from "./views/answer/summary.js";
import { mountTrust } from "./views/answer/trust.js";
import { mountVerdict } from "./views/answer/verdict.js";
import { mountControls } from "./views/controls/controls.js";
import { mountMethods } from "./views/controls/methods.js";
import { mountSize } from "./views/controls/size.js";
import { mountDetail } from "./views/explore/detail.js";
import { mountFigure } from "./views/explore/figure.js";
import { mountNaming } from "./views/explore/naming.js";
import { mountPlots } from "./views/explore/plots.js";
import { mountSearch } from "./views/explore/search.js";
import { mountDownloads } from "./views/frame/downloads.js";
import { mountFrame } from "./views/frame/frame.js";
import { mountSaving } from "./views/frame/saving.js";
import { mountTabs } from "./views/frame/tabs.js";
import { mountTheme } from "./views/frame/theme.js";
import { mountExamples } from "./views/input/examples.js";
import { mountFiles } from "./views/input/files.js";
import { mountIntake } from "./views/input/intake.js";
import { mountPlayground } from "./views/input/playground.js";
import { mountQuestion } from "./views/input/question.js";
import { mountReading } from "./views/input/reading.js";
import { mountComparison } from "./views/tables/comparison.js";
import { mountFlows } from "./views/tables/flows.js";
import { mountNodes } from "./views/tables/nodes.js";
import { mountRules } from "./views/tables/rules.js";
import { mountWorst } from "./views/tables/worst.js";

const store = new Store();
const checker = new Checker(store); // first to watch, so that no view sees old findings with a new result
const analyst = new Analyst(store, (project) => checker.lend(project));
const keeper = new Keeper(store, analyst);

mountTheme(store);
mountFrame(store, analyst);
mountIntake(store, analyst);
mountExamples(analyst);
mountPlayground(store, analyst);
mountSaving(store, analyst, checker, keeper);
mountQuestion(store, analyst);
mountReading(store, analyst);
mountVerdict(store, analyst, checker);
mountRecommendation(store, analyst, checker);
mountSummary(store);
mountScale(store);
mountComparison(store);
mountSize(store, analyst);
mountControls(store, analyst);
mountMethods(store, analyst, checker);
mountFigure(store, analyst);
mountPlots(store, analyst);
mountNaming(store, analyst);
mountSearch(analyst);
mountDownloads(store, analyst);

const showTab = mountTabs(store);
const narrowNodes = mountNodes(store, analyst);
mountRules(store, analyst);
mountFlows(store);
mountWorst(store, analyst);
mountAids(store, analyst, checker);
mountIndices(store, checker);
mountTrust(store, checker);
mountFiles(store, analyst);
mountDetail(store, analyst, (filter, name) => {
  narrowNodes(filter, name);
  showTab("nodes");
});

// The stability is that of the tree before any split was collapsed, so it is added to no other.
store.watch(
  (state) => [state.result, state.findings.stability],
  ({ findings: { stability }, shown }) => {
    if (stability && !shown?.options.collapse?.length) void analyst.addStability(stability);
  },
);

// Where there can be no service worker, the page still works online.
if (document.querySelector("link[rel=manifest]") && location.protocol !== "file:") {
  navigator.serviceWorker?.register("sw.js").catch(() => {});
}
