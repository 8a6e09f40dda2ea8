// Wires the page together.
import { Analyst } from "./analyst.js";
import { Checker } from "./checker.js";
import { mountIntake } from "./intake.js";
import { Store } from "./store.js";
import { mountComparison } from "./views/comparison.js";
import { mountControls } from "./views/controls.js";
import { mountDetail } from "./views/detail.js";
import { mountDownloads } from "./views/downloads.js";
import { mountExamples } from "./views/examples.js";
import { mountFigure } from "./views/figure.js";
import { mountFiles } from "./views/files.js";
import { mountFlows } from "./views/flows.js";
import { mountFrame } from "./views/frame.js";
import { mountMethods } from "./views/methods.js";
import { mountNodes } from "./views/nodes.js";
import { mountPlayground } from "./views/playground.js";
import { mountRules } from "./views/rules.js";
import { mountScale } from "./views/scale.js";
import { mountSearch } from "./views/search.js";
import { mountSummary } from "./views/summary.js";
import { mountTabs } from "./views/tabs.js";
import { mountTheme } from "./views/theme.js";
import { mountTrust } from "./views/trust.js";
import { mountWorst } from "./views/worst.js";

const store = new Store();
const analyst = new Analyst(store);
const checker = new Checker(store); // first to watch, so that no view sees old findings with a new result

mountTheme(store);
mountFrame(store, analyst);
mountIntake(store, analyst);
mountExamples(analyst);
mountPlayground(store, analyst);
mountSummary(store);
mountScale(store);
mountComparison(store);
mountControls(store, analyst);
mountMethods(store, analyst, checker);
mountFigure(store, analyst);
mountSearch(analyst);
mountDownloads(store, analyst);

const showTab = mountTabs(store);
const narrowNodes = mountNodes(store, analyst);
mountRules(store, analyst);
mountFlows(store);
mountWorst(store, analyst);
mountTrust(store);
mountFiles(store, analyst);
mountDetail(store, analyst, (filter, name) => {
  narrowNodes(filter, name);
  showTab("nodes");
});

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
