// What to do next: look at the recommended tree, or add the facts that a tree needs.
import { button, byId, fill, html } from "../../shared/dom.js";
import { count, percent } from "../../shared/format.js";
import { showsRecommended } from "../../state/options.js";

/** @import { Unseen } from "../../module/tiertree.d.ts" */
/** @import { Analyst } from "../../state/analyst.js" */
/** @import { Checker } from "../../state/checker.js" */
/** @import { Store } from "../../state/store.js" */
/** @import { Brief, State } from "../../state/types.d.ts" */

/** @param {Store} store @param {Analyst} analyst @param {Checker} checker */
export function mountRecommendation(store, analyst, checker) {
  store.watch(
    ({ result, findings, pending }) => [
      result,
      findings.verdict,
      findings.auto,
      findings.greedy,
      findings.unseen,
      findings.rival,
      !pending.auto,
      !(pending.unseen || pending.rival),
    ],
    (state) =>
      fill(byId("recommendation"), state.result?.mode === "exact" ? invitation() : offer(state, analyst, checker)),
  );
}

function invitation() {
  return [
    button("Add a table of facts", () => byId("picker").click(), { class: "primary" }),
    html(
      "p",
      {},
      "Give each node a row, with its age, size, group or whatever you know, and see what explains its rank.",
    ),
  ];
}

/** @param {State} state @param {Analyst} analyst @param {Checker} checker */
function offer(state, analyst, checker) {
  const { result, findings, pending } = state;
  // Until there is a verdict, its own button starts this search too.
  const offered = findings.verdict || findings.auto || pending.auto;
  if (!result || !offered) return [];

  const showing = showsRecommended(state);
  const label = showing ? "Showing the recommended tree" : "Show the recommended tree";
  const show = () => (findings.auto ? analyst.refit({ method: "auto" }) : checker.run(["auto"]));
  const control = button(findings.auto || pending.auto ? label : "Find the recommended tree", show, {
    class: showing ? undefined : "primary",
    "data-testid": "recommended",
    "data-key": "recommended",
    "aria-describedby": "advantage",
    "aria-pressed": String(showing),
    disabled: !!pending.auto,
  });

  // "Own" is the recommended tree. The finding `unseen` is always of the tree on show.
  const other = showing ? findings.greedy : result.report;
  const ownScore = showing ? findings.unseen : findings.rival;
  const otherScore = showing ? findings.rival : findings.unseen;
  const words = findings.auto
    ? advantage(findings.auto, other, ownScore, otherScore)
    : "A small tree, made to hold for unseen nodes too.";
  const back = button("Show the first tree", () => analyst.refit({ method: undefined }), {
    class: "link",
    "data-key": "recommended",
  });
  const compare = button("Compare their accuracy", () => checker.run(["unseen", "rival"]), { class: "link" });
  const comparable = !!findings.auto && findings.auto.leaves !== 1;
  const compared = ownScore && otherScore;
  const comparing = pending.unseen || pending.rival;
  return [
    control,
    html(
      "p",
      { id: "advantage" },
      pending.auto ? "Looking for it…" : words,
      comparable && !compared && [" ", comparing ? "Comparing their accuracy…" : compare],
      showing && [" ", back],
    ),
  ];
}

/** Gives the recommended tree's size, and how another's differs. @param {Brief} own @param {Brief} [other] */
function sizeWords(own, other) {
  const questions = (/** @type {Brief} */ { leaves = 1 }) => leaves - 1;
  const tiers = count(own.tiers, "tier");
  if (!other) return tiers;
  if (other.tiers !== own.tiers) return `${tiers} instead of ${other.tiers}`;
  if (other.leaves === own.leaves) return tiers;
  return `${tiers} from ${count(questions(own), "question")} instead of ${questions(other)}`;
}

/**
 * Compares the recommended tree with another, claiming only what has been measured.
 * @param {Brief} own
 * @param {Brief} [other]
 * @param {Unseen} [ownScore]
 * @param {Unseen} [otherScore]
 */
function advantage(own, other, ownScore, otherScore) {
  if (own.leaves === 1) return "One tier: no tree was found that holds for unseen nodes.";
  const size = sizeWords(own, other);
  const judged = ownScore && otherScore && !ownScore.unjudged && !otherScore.unjudged;
  if (!judged) return `${size}, chosen to hold for unseen nodes.`;

  const [mine, theirs] = [ownScore.accuracy, otherScore.accuracy];
  // A difference counts only if each figure lies outside the other's interval.
  let often = "and right about as often";
  if (mine.value > theirs.high && theirs.value < mine.low) often = "and right more often";
  if (mine.value < theirs.low && theirs.value > mine.high) often = "but right less often";
  return `${size}, ${often} for unseen nodes (${percent(mine.value)} against ${percent(theirs.value)}).`;
}
