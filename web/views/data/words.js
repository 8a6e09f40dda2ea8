// The reader's terms in a user's words.

/** The uses of a column, under the headings of their menu. "group" is no use, but sets that option. */
export const USES = {
  "In each record": {
    source: "Who",
    target: "Whom",
    weight: "Weight, or count",
    time: "Time",
    group: "Group",
    direction: "Direction: in or out",
  },
  Outcome: {
    result: "Outcome, as a code",
    winner: "Winner’s name",
    loser: "Loser’s name",
    "source-score": "Score of Who",
    "target-score": "Score of Whom",
    "source-wins": "Wins of Who",
    "target-wins": "Wins of Whom",
    draw: "Marks a draw",
  },
  "About an individual": {
    id: "ID",
    name: "Name to show",
    "links-to": "Those it ranks above",
    "links-from": "Those above it",
    tier: "Tier",
  },
  Fact: {
    category: "Category",
    number: "Number",
    date: "Date",
    flag: "Yes or no",
    list: "List",
    text: "Free text",
    label: "Labels",
    path: "Dotted name",
  },
  "Races and rankings": { event: "Race", entrant: "Entrant", place: "Place", choice: "Item in this place" },
};

/** @type {Record<string, string | undefined>} */
export const USE_TITLES = Object.assign({ "": "Choose…", ignore: "Not used" }, ...Object.values(USES));

/** @type {Record<string, string | undefined>} */
export const SHAPE_TITLES = {
  "edge-list": "who is above whom, a pair in each row",
  contests: "two sides and an outcome in each row",
  "all-pairs": "a row for every pair, tied or not",
  matrix: "a matrix, with rows above columns",
  "adjacency-list": "a name, then all those below it",
  rankings: "a ranking in each row",
  races: "a row for each entrant of each race",
  nominations: "individuals, and whom each names",
  references: "individuals, and a list of links for each",
  nodes: "facts about individuals",
  ranking: "a ranking to compare with",
  aliases: "other names for individuals",
  ignore: "nothing to use",
};

/**
 * Returns a message of the reader without its closing advice on flags, for which the page has controls.
 * @param {string} message
 */
export function withoutFlags(message) {
  const ours = message.replace(/"(?:[^"\\]|\\.)*"/g, (quoted) => "_".repeat(quoted.length)); // less the user's text
  const beforeFlag = ours.slice(0, Math.max(0, ours.search(/ --[a-z]/)));
  const end = Math.max(beforeFlag.lastIndexOf(". "), beforeFlag.lastIndexOf("; "));
  return end < 0 ? message : message.slice(0, end);
}
