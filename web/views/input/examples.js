import goImports from "../../examples/go-imports.csv";
import goPackages from "../../examples/go-packages.csv";
import hensFacts from "../../examples/hens-facts.csv";
import hensPecks from "../../examples/hens-pecks.csv";
import herdAnimals from "../../examples/herd-animals.csv";
import herdContests from "../../examples/herd-contests.csv";
import leagueMatches from "../../examples/league-matches.csv";
import leagueTeams from "../../examples/league-teams.csv";
import orgRequests from "../../examples/org-requests.csv";
import orgStaff from "../../examples/org-staff.csv";
import poniesAnimals from "../../examples/ponies-animals.csv";
import poniesContests from "../../examples/ponies-contests.csv";
import toyEdges from "../../examples/toy-edges.csv";
import toyLabels from "../../examples/toy-labels.csv";
import { button, byId, fill, html } from "../../shared/dom.js";
import { plant } from "./playground.js";

/** @import { Analyst } from "../../state/analyst.js" */

const EXAMPLES = [
  {
    title: "A herd of goats",
    about: "A season’s contests, and each animal’s sex, age and horns.",
    verb: "beats",
    synthetic: true,
    files: { "contests.csv": herdContests, "animals.csv": herdAnimals },
  },
  {
    title: "Three bands of ponies",
    about: "A study over three years, with birth dates, play to filter out and misspelt names to merge.",
    verb: "beats",
    synthetic: true,
    files: { "contests.csv": poniesContests, "ponies.csv": poniesAnimals },
    options: { group: "band", period: "date:year" },
  },
  {
    title: "A football league",
    about: "Match results with their scores, and each club’s means.",
    verb: "beats",
    synthetic: true,
    files: { "matches.csv": leagueMatches, "clubs.csv": leagueTeams },
  },
  {
    title: "A flock of hens",
    about: "A clear pecking order that none of the facts explains.",
    verb: "pecks",
    synthetic: true,
    files: { "pecks.csv": hensPecks, "hens.csv": hensFacts },
  },
  {
    title: "An organisation",
    about: "Who asks whom for work, in an invented company.",
    verb: "asks work of",
    synthetic: true,
    // The finding quotes the column's name, and "years" alone could as well be an age.
    files: { "requests.csv": orgRequests, "staff.csv": orgStaff.replace(",years,", ",length of service (years),") },
  },
  {
    title: "Go’s standard library",
    about: "Which package imports which. Those that others build on rank lowest.",
    verb: "imports",
    synthetic: false,
    files: { "imports.csv": goImports, "packages.csv": goPackages },
  },
  {
    title: "The paper’s toy",
    about: "Five nodes and seven edges: few enough to check by hand, and too few for a finding.",
    verb: "points to",
    synthetic: false,
    files: { "toy-edges.csv": toyEdges, "toy-labels.csv": toyLabels },
  },
];

/** @param {Analyst} analyst */
export function mountExamples(analyst) {
  /** @param {{title: string, about: string, synthetic: boolean}} example @param {() => unknown} open */
  const card = ({ title, about, synthetic }, open) =>
    button(
      [html("strong", {}, title), html("span", {}, about), synthetic && html("span", { class: "tag" }, "invented")],
      open,
      { class: "card" },
    );
  fill(
    byId("examples"),
    EXAMPLES.map(({ files, verb, options = {}, ...example }) =>
      card(example, () =>
        analyst.open({
          files: Object.entries(files).map(([name, text]) => ({ name, data: new Blob([text]) })),
          options,
          names: { edges: verb },
          example: { title: example.title, synthetic: example.synthetic },
        }),
      ),
    ),
    card({ title: "Playground", about: "Plant a hierarchy, add noise, and see if it is found.", synthetic: true }, () =>
      plant(analyst),
    ),
  );
}
