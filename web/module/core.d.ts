// Code generated from tiertree/core by "go run ./scripts/types". DO NOT EDIT.

/** Advantage is what being the first side, such as the home team, adds to the log-odds of a win. */
export interface Advantage {
  /**
   * `value` is the likeliest, and `low` and `high` are the ends of its 95% interval.
   * If they are unset, `reason` says why.
   */
  value: number | null;
  /**
   * `value` is the likeliest, and `low` and `high` are the ends of its 95% interval.
   * If they are unset, `reason` says why.
   */
  low: number | null;
  /**
   * `value` is the likeliest, and `low` and `high` are the ends of its 95% interval.
   * If they are unset, `reason` says why.
   */
  high: number | null;
  /**
   * `value` is the likeliest, and `low` and `high` are the ends of its 95% interval.
   * If they are unset, `reason` says why.
   */
  reason?: string;
}

/** Agreement compares two rankings. */
export interface Agreement {
  /**
   * `first` and `second` are "david", "springRank", "bradleyTerry", "elo", "exact",
   * "tree", or "supplied" for the user's own ranking.
   */
  first: string;
  /**
   * `first` and `second` are "david", "springRank", "bradleyTerry", "elo", "exact",
   * "tree", or "supplied" for the user's own ranking.
   */
  second: string;
  /** `nodes` counts the nodes that have edges and are in both rankings. */
  nodes: number;
  /**
   * `kendallTau` is tau-b over the pairs of those nodes that share a component: 1
   * for the same order, -1 for the opposite. If it is unset, `reason` says why.
   */
  kendallTau: number | null;
  /**
   * `kendallTau` is tau-b over the pairs of those nodes that share a component: 1
   * for the same order, -1 for the opposite. If it is unset, `reason` says why.
   */
  reason?: string;
}

/** Alternative is a test that could stand at a split, with the rest of the tree as it is. */
export interface Alternative {
  /** `test` is its question. */
  test: string;
  /** `opposite` reports that its yes takes the place of the split's no. */
  opposite: boolean;
  /** `agony` is that of the whole tree with this test. */
  agony: number;
  /**
   * `moved` counts the nodes that would change tier. At 0, the data cannot tell the
   * two tests apart.
   */
  moved: number;
}

/** Bounds is the scale on which to read a tree's agony. */
export interface Bounds {
  /** `noHierarchy` is the agony with all nodes in one tier. */
  noHierarchy: number;
  /** `labelBound` is an agony that no tree over these labels can beat. */
  labelBound: number;
  /** `exact` is the least agony of any ranking. */
  exact: number;
  /**
   * `explained` is how far the tree gets from `noHierarchy` (0) to `exact` (1). A tree
   * gets some way on noise too, so read it beside `chance` and the `Verdict`.
   */
  explained: number;
  /**
   * `chance` is how far the same search gets, on average, with the labels shuffled
   * among the nodes or with the edges flipped at random, whichever is further.
   */
  chance: number;
  /** `sentence` says that in words. */
  sentence?: string;
}

/**
 * Check is one of the things that `validate` does. docs/checks.md gives the
 * procedure for each. None depends on which others run.
 */
export type Check =
  | "verdict"
  | "bounds"
  | "heldOut"
  | "unseen"
  | "permutation"
  | "stability"
  | "importance"
  | "alternatives"
  | "outliers"
  | "otherGroups"
  | "laterPeriods";

/** Choice is one way to read files that can be read in several. */
export interface Choice {
  /** `summary` states the reading in a sentence. */
  summary: string;
  /**
   * `options` are the options for reading that were given, together with those
   * that settle the question.
   */
  options: Options;
  /** `edges` are up to three of the edges that it gives. */
  edges: Edge[];
}

/**
 * Column is a column of a table, and what it was used for. After an error, the
 * use is empty for a column that was not reached.
 */
export interface Column {
  name: string;
  use: string;
}

/**
 * ColumnSummary describes a column that a filter, a group or a period can go by. It is of
 * all the rows, whichever are selected.
 */
export interface ColumnSummary {
  name: string;
  /** `fact` says that it describes the nodes, rather than the records. */
  fact?: boolean;
  /** `distinct` counts the different values, and `values` are the commonest, up to forty. */
  distinct: number;
  /** `distinct` counts the different values, and `values` are the commonest, up to forty. */
  values?: ValueCount[];
  /** `low` and `high` are the range of numbers, or of dates if `dates` is set, as `Options.where` takes them. */
  low?: string;
  /** `low` and `high` are the range of numbers, or of dates if `dates` is set, as `Options.where` takes them. */
  high?: string;
  /** `low` and `high` are the range of numbers, or of dates if `dates` is set, as `Options.where` takes them. */
  dates?: boolean;
  /**
   * `partial` says that the table is large, so that all this is of a sample. A large plain
   * edge list is not even sampled.
   */
  partial?: boolean;
}

/** Comparison relates a report's ranking to one that the user supplied. */
export interface Comparison {
  /** `file` names the file of the supplied ranking. */
  file: string;
  /** `nodes` counts the nodes in both rankings. */
  nodes: number;
  /**
   * `kendallTau` is tau-b over those nodes: 1 for the same order, -1 for the
   * opposite. It is unset if either ranking has them all in one tier.
   */
  kendallTau: number | null;
  /** `agony` is that of the supplied ranking, or unset if it lacks nodes with edges. */
  agony: number | null;
}

/** Course is an individual's way through the periods. */
export interface Course {
  individual: string;
  /**
   * `parts` are those that it is in, as indexes in increasing order. `tiers` and `places` have an
   * entry for each. A place is 1 more than the number of the part's nodes in higher tiers.
   */
  parts: number[];
  /**
   * `parts` are those that it is in, as indexes in increasing order. `tiers` and `places` have an
   * entry for each. A place is 1 more than the number of the part's nodes in higher tiers.
   */
  tiers: number[];
  /**
   * `parts` are those that it is in, as indexes in increasing order. `tiers` and `places` have an
   * entry for each. A place is 1 more than the number of the part's nodes in higher tiers.
   */
  places: number[];
}

/**
 * Direction gives the shares of the weight that point down, stay within a tier
 * and point up. Self-loops are left out. With no other edges, all three are 0.
 */
export interface Direction {
  down: number;
  level: number;
  up: number;
}

/** Edge says that Source ranks above Target. */
export interface Edge {
  source: string;
  target: string;
  weight: number;
}

/** Effect is how a column goes with rank. */
export interface Effect {
  /** `column` is its name as the user typed it. */
  column: string;
  /** `exclude` is the entry for `Options.exclude` that leaves it out. */
  exclude: string;
  /**
   * `strength` is its correlation with the nodes' scores by the edges alone, from 0 to 1,
   * less what a column with as many values reaches by chance.
   */
  strength: number;
  /** `direction` says which way it goes, as in "older individuals rank higher". */
  direction: string;
  /** `like` names an earlier column, if the data cannot tell which of the two matters. */
  like?: string;
  /** `title` is what to call it: its name, or for a table of labels, one of those. */
  title: string;
}

/** Elo tells how the Elo ratings came about. */
export interface Elo {
  /**
   * `k` is the most that one contest moves a rating. With several parts it is left out,
   * and each part has its own.
   */
  k?: number;
  /**
   * `times` and `courses` are unset without `Options.eloCourse`. `times` are the records'
   * different times in order, as dates or numbers. `courses` has one for each node.
   */
  times?: string[];
  /**
   * `times` and `courses` are unset without `Options.eloCourse`. `times` are the records'
   * different times in order, as dates or numbers. `courses` has one for each node.
   */
  courses?: EloCourse[];
}

/** EloCourse is a node's Elo rating after each time at which it had a record. */
export interface EloCourse {
  /** `at` gives those times, as indexes into `Elo.times`. */
  at: number[];
  ratings: number[];
}

/** Estimate is a value with its 95% interval, which comes from resampling nodes. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

/** Evidence is what a `Verdict` rests on. */
export interface Evidence {
  /** `sentence` gives the verdict and its evidence in plain words. */
  sentence: string;
  /** `nodes` and `pairs` count the nodes that have edges, and the linked pairs of them. */
  nodes: number;
  /** `nodes` and `pairs` count the nodes that have edges, and the linked pairs of them. */
  pairs: number;
  /**
   * `accuracy` is the share of the weight among unseen nodes whose direction a model of all
   * the facts predicts, with half for a tie; chance gives 0.5. The verdict does not rest on
   * it. It is missing if there are no facts, or too few edges to score.
   */
  accuracy?: Estimate;
  /**
   * `luck`, given with `accuracy`, is the accuracy that flipped edges or shuffled facts
   * exceed in one case of forty.
   */
  luck?: number;
  /**
   * `hierarchyP` is the chance that coin flips are as ordered as the edges, to
   * the precision that the verdict needs. It is missing if the verdict did not need it.
   */
  hierarchyP?: number;
  /**
   * `factsP` is likewise the chance that shuffled facts or flipped edges give as strong a link
   * between any fact and rank. It is missing if there are no facts.
   */
  factsP?: number;
  /** `borderline` reports that the verdict was a near thing. */
  borderline?: boolean;
}

/**
 * Fault is something wrong with the data itself, which can change a conclusion however
 * well the files were read. docs/faults.md says how each kind is found.
 */
export interface Fault {
  /**
   * `code` is "similar-ids", "unlisted-ends" or "not-a-number". It and the next three
   * are those of the fault's `Note`.
   */
  code: string;
  message: string;
  file?: string;
  line?: number;
  /**
   * `nodes` counts the individuals that it touches, and `records` the records with one of
   * them as an end.
   */
  nodes: number;
  /**
   * `nodes` counts the individuals that it touches, and `records` the records with one of
   * them as an end.
   */
  records: number;
  /**
   * The shares are of all the data, from 0 to 1. `weightShare` is that of those records,
   * and is the measure of the harm.
   */
  nodeShare: number;
  recordShare: number;
  weightShare: number;
  /** `groups` are all the names that look alike. Each starts with the spelling to keep. */
  groups?: Mention[][];
  /** `unlisted` are the commonest ends without a row of facts, up to twenty. */
  unlisted?: Mention[];
  /** `column` is one of numbers or dates, and `cells` are the commonest that spoil it, up to twenty. */
  column?: string;
  /** `column` is one of numbers or dates, and `cells` are the commonest that spoil it, up to twenty. */
  cells?: OddCell[];
  /**
   * `mend` has the options to add to those that were given. It is unset if only a change
   * to the data would help.
   */
  mend?: Options;
}

/**
 * Finding is the one answer about a network: whether it has a hierarchy, which facts go
 * with it, and one tree on those. docs/explain.md says how each part is found.
 */
export interface Finding {
  /** `verdict` is the same as that of `validate`, and `borderline` reports that it was a near thing. */
  verdict: Verdict;
  /** `verdict` is the same as that of `validate`, and `borderline` reports that it was a near thing. */
  borderline: boolean;
  /** `sentence` says in plain words what was found, and `evidence` gives the tests behind it. */
  sentence: string;
  /** `sentence` says in plain words what was found, and `evidence` gives the tests behind it. */
  evidence: string;
  /**
   * `matters` names the columns that go with rank, as the user typed them, the strongest
   * first. `effects` says more of each, in the same order.
   */
  matters: string[];
  /**
   * `matters` names the columns that go with rank, as the user typed them, the strongest
   * first. `effects` says more of each, in the same order.
   */
  effects: Effect[];
  /** `leftOut` are the columns that were not tried. `Options.keepLeaks` puts them back. */
  leftOut: LeftOut[];
  /** `tree` is unset unless the verdict is `"explained"` and some split lowers the agony. */
  tree: Report | null;
  /**
   * `accuracy` is the share of the weight among unseen nodes that points down in the tree,
   * with half of that which stays level. The facts and the tree are chosen afresh without
   * those nodes. It is unset without a tree, with `Options.noAccuracy`, or if too few edges
   * could be scored.
   */
  accuracy: Estimate | null;
  /** `strictness` is unset if there is too little data. */
  strictness: Strictness | null;
  /** `caveats` are the reasons for doubt that apply, the most serious first. Each `Fault` is one. */
  caveats: Note[];
  /** `model` gives new nodes a tier and a score. Without a tree it has one tier. */
  model?: Model;
  /** `notes` tell what else was assumed or left out. */
  notes: Note[];
  /** `version` is that of the release that made this. */
  version?: string;
}

/** HeldOut is the result of cross-validation, at each size of tree. */
export interface HeldOut {
  /** `leaves` are the limits on size that were tried. */
  leaves: number[];
  /**
   * `edges` and `nodes` are the agony at each size, on unseen edges and among
   * unseen nodes, scaled to the whole network.
   */
  edges: number[];
  /**
   * `edges` and `nodes` are the agony at each size, on unseen edges and among
   * unseen nodes, scaled to the whole network.
   */
  nodes: number[];
  /**
   * `keptOnEdges` and `keptOnNodes` are the shares of the tree's gain that remain on
   * unseen edges and among unseen nodes, from 0 to 1.
   */
  keptOnEdges: number;
  /**
   * `keptOnEdges` and `keptOnNodes` are the shares of the tree's gain that remain on
   * unseen edges and among unseen nodes, from 0 to 1.
   */
  keptOnNodes: number;
  /**
   * `suggested` is the smallest size that does as well among unseen nodes as any,
   * to within a standard error.
   */
  suggested: number;
  /**
   * `memorises` reports that the tree singles out a few nodes, and keeps less
   * than a fifth of its gain among unseen ones.
   */
  memorises: boolean;
  /**
   * `unjudged` reports that too few edges fell among held-out nodes. `nodes` and
   * `keptOnNodes` then mean nothing, and `suggested` is the tree's own size.
   */
  unjudged: boolean;
}

/**
 * Importance is what one column does for `Evidence.accuracy`. In a
 * plain list of labels, each label counts as a column.
 */
export interface Importance {
  /** `column` is its name as the user typed it. */
  column: string;
  /** `exclude` is the entry for `Options.exclude` that leaves it out. */
  exclude: string;
  /**
   * `loss` is the accuracy among unseen nodes that is lost without it. That is near
   * 0 also for a column that others can stand in for.
   */
  loss: Estimate;
  /** `alone` is the accuracy with no other column; chance gives 0.5. */
  alone: number;
}

/** IndexDetail is an index, with all that it takes to read it. */
export interface IndexDetail {
  /** `name` is the index's field in the JSON of `Indices`, and `title` its full name. */
  name: string;
  /** `name` is the index's field in the JSON of `Indices`, and `title` its full name. */
  title: string;
  value: number | null;
  /** `reason` says why `value` is unset. */
  reason?: string;
  /**
   * `chance` is the index's mean when coins decide the directions on the same pairs,
   * and `p` is how often they give as much hierarchy as the network has. Both are
   * unset for the unknown pairs, without a value, and with `Options.noPValues`.
   */
  chance: number | null;
  /**
   * `chance` is the index's mean when coins decide the directions on the same pairs,
   * and `p` is how often they give as much hierarchy as the network has. Both are
   * unset for the unknown pairs, without a value, and with `Options.noPValues`.
   */
  p: number | null;
  /** `meaning` says in one sentence what the value means. */
  meaning: string;
  /** `caveat` says why the value or its test should not be taken at face value. */
  caveat?: string;
}

/**
 * Indices describe the whole network. One that is undefined is unset, and its
 * `IndexDetail` gives the reason.
 */
export interface Indices {
  /** `unknownPairs` is the share of pairs of nodes that have no edge. */
  unknownPairs: number | null;
  /** `consistency` is 1 if each pair's edges all point one way, and 0 if all tie. */
  consistency: number | null;
  /** `transitivity` is 1 if no triangle is a cycle, and 0 for coin flips. */
  transitivity: number | null;
  /** `steepness` is the slope of the normalised David's scores, from 0 to 1. */
  steepness: number | null;
  /** `linearity` is de Vries' h′, which is 1 for a strict pecking order. */
  linearity: number | null;
  /** `incoherence` is 0 if every edge drops one level, and 1 if there are no levels. */
  incoherence: number | null;
}

/** Inspection tells how files were read. */
export interface Inspection {
  /**
   * `reading` states in a sentence for each table how the edges were read, with
   * an example. Every report has the same among its notes, with the code "reading".
   */
  reading?: string;
  /** `tables` are all that were found, whether or not they were used. */
  tables: Table[];
  /**
   * `networks` lists the choices for `Options.network`, if there are several,
   * and `network` is the one that was read.
   */
  networks?: string[];
  /**
   * `networks` lists the choices for `Options.network`, if there are several,
   * and `network` is the one that was read.
   */
  network?: string;
  /** `nodes`, `edges` and the weights are counted as in a `Report`. */
  nodes: number;
  /** `nodes`, `edges` and the weights are counted as in a `Report`. */
  edges: number;
  totalWeight: number;
  loopWeight: number;
  /** `labels` counts the tests on offer: labels, and thresholds. */
  labels: number;
  notes: Note[];
  /** `choices` are those of the error, if the files can be read in several ways. */
  choices?: Choice[];
  /** `shapes` are those that a table can be given, and are the same for all files. */
  shapes?: Shape[];
  /**
   * `faults` say what is wrong with the data, the most harmful first. Each also has a
   * note, here and in every other result.
   */
  faults?: Fault[];
  /** `parts` are set if there are groups or periods, in order of group and then of period. */
  parts?: Part[];
  /** `samples` are up to three edges of the network, between display names where there are any. */
  samples?: Edge[];
  /** `summaries` describe the columns of the records and then the facts, up to a hundred of each. */
  summaries?: ColumnSummary[];
  /** `groups` and `periods` suggest values for `Options.group` and `Options.period`. */
  groups?: string[];
  /** `groups` and `periods` suggest values for `Options.group` and `Options.period`. */
  periods?: string[];
}

/** Interval is the range of one node's score, and of its rank by that score. */
export interface Interval {
  low: number;
  high: number;
  bestRank: number;
  worstRank: number;
}

/** Intervals are the bootstrap intervals of the scores. */
export interface Intervals {
  /** `level` is 0.95, unless the resamples are too few for that. */
  level: number;
  resamples: number;
  /** `resampled` is "events" if all weights are whole numbers, and otherwise "pairs". */
  resampled: string;
  /** `summary` says all that in a sentence. */
  summary: string;
  /**
   * `david`, `springRank` and `bradleyTerry` have no interval for a node without edges.
   * Those that `Options.intervalsOf` leaves out are empty.
   */
  david: (Interval | null)[];
  /**
   * `david`, `springRank` and `bradleyTerry` have no interval for a node without edges.
   * Those that `Options.intervalsOf` leaves out are empty.
   */
  springRank: (Interval | null)[];
  /**
   * `david`, `springRank` and `bradleyTerry` have no interval for a node without edges.
   * Those that `Options.intervalsOf` leaves out are empty.
   */
  bradleyTerry: (Interval | null)[];
}

/**
 * LaterPeriods is how the method's tree for the earlier half of the periods does in the rest.
 * It may have seen the same individuals before.
 */
export interface LaterPeriods {
  /** `from` is the first period that was held out. */
  from: string;
  /** `later` is the result in it and those after it. */
  later: Unseen;
}

/**
 * Leak is a fact that seems to be the ranking itself, such as a rank, a rating,
 * or a count of wins or citations. A tree that uses it restates the hierarchy,
 * and does not explain it.
 */
export interface Leak {
  /** `column` is its name as the user typed it. */
  column: string;
  /** `exclude` is the entry for `Options.exclude` that leaves it out. */
  exclude: string;
  /** `message` is the warning, with its grounds. */
  message: string;
}

/** LeftOut is a column that would give a finding by construction. */
export interface LeftOut {
  /** `column` is its name as the user typed it. */
  column: string;
  reason: string;
}

/** Line is the start of a line of a table, with commas between its cells. */
export interface Line {
  /** `number` counts from 1. */
  number: number;
  text: string;
}

/** MeasuredPart is a part, with what `Measures` would say of its records alone. */
export interface MeasuredPart {
  /** `group` and `period` are empty if they were not asked for. */
  group: string;
  /** `group` and `period` are empty if they were not asked for. */
  period: string;
  /** `nodes`, `edges` and `totalWeight` are counted as in a `Report`. */
  nodes: number;
  /** `nodes`, `edges` and `totalWeight` are counted as in a `Report`. */
  edges: number;
  /** `nodes`, `edges` and `totalWeight` are counted as in a `Report`. */
  totalWeight: number;
  indices: Indices;
  details: IndexDetail[];
  prior: boolean;
  /** `resamples` and `permutations` count the rounds behind its intervals and its p-values. */
  resamples?: number;
  /** `resamples` and `permutations` count the rounds behind its intervals and its p-values. */
  permutations?: number;
  /** `eloK` is the k of its Elo ratings, which start anew in each part. */
  eloK?: number;
  advantage?: Advantage;
  /** `notes` say which of its scores cannot be trusted. */
  notes?: Note[];
}

/**
 * Measures are the scores and indices that studies of hierarchies report.
 * docs/measures.md defines them. Every list by node is in the order of Nodes.
 */
export interface Measures {
  /** `version` is that of the Tiertree that made them. */
  version: string;
  /** `seed` is the one that the options gave. */
  seed: number;
  /** `nodes`, `names` and `edges` are as in a `Report`. */
  nodes: string[];
  /** `nodes`, `names` and `edges` are as in a `Report`. */
  names?: string[];
  /** `nodes`, `names` and `edges` are as in a `Report`. */
  edges: number;
  /**
   * `components` gives each node's component, numbered from 1 by falling size.
   * `nodes` compare only within a component. A node without an edge to another
   * has 0: nothing is known of it, and its scores of 0 do not mean average.
   */
  components: number[];
  /** `scores` are the nodes' values, and `ranks` their places by those. */
  scores: Scores;
  /** `scores` are the nodes' values, and `ranks` their places by those. */
  ranks: ScoreRanks;
  /** `intervals` is unset with `Options.noIntervals`, or if no edge joins two nodes. */
  intervals?: Intervals;
  /**
   * `prior` reports that the network is not strongly connected, so that
   * Bradley–Terry needed its prior.
   */
  prior: boolean;
  /** `indices` describe the network as a whole. */
  indices: Indices;
  /** `details` tells more of each index, in the order of `indices`. */
  details: IndexDetail[];
  /** `permutations` counts the rounds of coin flips behind the p-values. */
  permutations?: number;
  /**
   * `exactTiers` are the ranks that `exact` gives. `treeTiers` are those that `fit`
   * gives with the same options, or unset if there are no labels.
   */
  exactTiers: number[];
  /**
   * `exactTiers` are the ranks that `exact` gives. `treeTiers` are those that `fit`
   * gives with the same options, or unset if there are no labels.
   */
  treeTiers?: number[];
  /** `agreement` compares every two of the rankings. */
  agreement: Agreement[];
  notes: Note[];
  /** `dij` reports that David's score and steepness follow `Options.dij`. */
  dij?: boolean;
  /** `elo` tells more of the ratings, if there are any. */
  elo?: Elo;
  /** `advantage` is unset without `Options.advantage`. */
  advantage?: Advantage;
  /**
   * `parts` are the groups and periods, if there are any. Each is measured as its records
   * would be alone, so components, scores and ranks hold within a part. With several,
   * `indices` and `advantage` have no values, and the counts of rounds are the fewest of any.
   */
  parts?: MeasuredPart[];
  /** `individuals` and `partOf` give each node's individual, and its index in `parts`. */
  individuals?: string[];
  /** `individuals` and `partOf` give each node's individual, and its index in `parts`. */
  partOf?: number[];
  /** `timeline` follows Bradley–Terry through the periods, if some group has several. */
  timeline?: Timeline;
}

/** Mention is an id, and how the data knows it. */
export interface Mention {
  id: string;
  /** `records` counts those that have it as an end. */
  records: number;
  /** `listed` says that a node table has a row for it. */
  listed: boolean;
  /**
   * `slip` says that it is a letter away from the spelling to keep. That is less sure
   * than a difference of case, accents, spacing or punctuation.
   */
  slip?: boolean;
}

/**
 * Method is a way to search for a tree. docs/methods.md compares them.
 * - `"greedy"`: Greedy is the published method, and the default.
 * - `"lookahead"`: Lookahead tries several splits at each leaf before it commits to one.
 *   It is never worse than Greedy.
 * - `"shared"`: Shared lets leaves share a tier and stand in any order. It is never worse
 *   than Greedy with as many leaves.
 * - `"auto"`: Auto is the recommended method. It looks for a small tree that also ranks
 *   nodes that it never saw, and gives a single leaf if none seems to. In a small
 *   network chance can mislead it, so a tree whose facts fail the verdict has a note.
 */
export type Method =
  | "greedy"
  | "lookahead"
  | "shared"
  | "auto";

/** MethodInfo describes a method, for a menu or a page of help. */
export interface MethodInfo {
  /** `name` is the value for `Options.method`. */
  name: Method;
  /** `title` is the name for people, and `description` says in a few words what it does. */
  title: string;
  /** `title` is the name for people, and `description` says in a few words what it does. */
  description: string;
  /**
   * `sharesTiers` reports that leaves may share a tier, so that MaxLeaves sets the
   * tree's size. Otherwise MaxLeaves and MaxTiers are the same limit.
   */
  sharesTiers: boolean;
  /** `defaultMaxLeaves` is the limit on leaves if none is given; 0 is no limit. */
  defaultMaxLeaves: number;
  /**
   * `choosesSize` reports that the method stops at the size that suits unseen
   * nodes. A limit can still make its tree smaller.
   */
  choosesSize: boolean;
}

/** Model is a label tree and the way to turn columns into its labels. */
export interface Model {
  format: "tiertree-model";
  version: number;
  columns: ModelColumn[];
  /** the root first, and parents before children */
  nodes: ModelNode[];
  /** `scoring` orders the nodes within a tier. Only a model from explain has one. */
  scoring?: ModelScoring;
}

/** Band is the places that are likely for a score of at least From. */
export interface ModelBand {
  from: number;
  best: number;
  worst: number;
}

/** Column says how a column of a node table becomes tests. */
export interface ModelColumn {
  name: string;
  use: string;
  /** between the items in a cell */
  separator?: string;
  /** "," if that is the decimal mark */
  decimal?: string;
  /** "dmy" or "mdy", if dates end with the year */
  dates?: string;
  /** These say how to find the column in a table like the one that it came from. */
  from?: string;
  /** the table's column of ids, unless it has a usual name; or NoID */
  id?: string;
}

/** Effect is what a label or a number adds to a node's strength. A missing one adds nothing. */
export interface ModelEffect {
  column: string;
  /** A node with the `label` gets the `weight`, and has the factor 1. */
  label?: string;
  /** A node with the `label` gets the `weight`, and has the factor 1. */
  weight?: number;
  /**
   * A number has a `curve` instead, in increasing order of value. It is straight between its
   * points, and level beyond them.
   */
  curve?: [number, number, number][];
}

/** Node is a leaf, with a Tier, or a split, with a Label or a threshold. */
export interface ModelNode {
  tier?: number;
  column?: string;
  label?: string;
  /** how to show the label, if not by its name */
  text?: string;
  atMost?: number;
  yes?: number;
  no?: number;
}

/** Product adds its weight times the factors of two effects, which it gives by position. */
export interface ModelProduct {
  of: [number, number];
  weight: number;
}

/**
 * Scoring is the saved model of the facts. A node's strength is the sum of its effects and
 * products, and orders it within its tier.
 */
export interface ModelScoring {
  /** `weak` reports that the facts were not shown to go with rank. */
  weak?: boolean;
  /** `centre` is the strength that stands in the middle of a tier. */
  centre: number;
  /** `places` is the number of places, and `bands` say which are likely, from the highest score. */
  places: number;
  /** `places` is the number of places, and `bands` say which are likely, from the highest score. */
  bands: ModelBand[];
  effects: ModelEffect[];
  products: ModelProduct[];
}

/** Move is an individual's change of standing between two successive periods of a group. */
export interface Move {
  individual: string;
  group: string;
  from: string;
  to: string;
  /** `shared` counts the individuals that are ranked in both periods. */
  shared: number;
  /**
   * `before` and `after` are the share of the others among those that it ranks above, where a
   * tie counts half. Individuals that join or leave have no effect on them.
   */
  before: number;
  /**
   * `before` and `after` are the share of the others among those that it ranks above, where a
   * tie counts half. Individuals that join or leave have no effect on them.
   */
  after: number;
}

/** Note tells of something that was assumed, left out or worth a second look. */
export interface Note {
  /** `code` names the kind of note, such as "loose-match". */
  code: string;
  message: string;
  /**
   * `file` names the table that the note is about, and `line` a line in it.
   * Either may be zero.
   */
  file?: string;
  /**
   * `file` names the table that the note is about, and `line` a line in it.
   * Either may be zero.
   */
  line?: number;
}

/** OddCell is a text such as "9+" in a column of numbers or dates, and the rows that have it. */
export interface OddCell {
  text: string;
  rows: number;
}

/**
 * Options are the settings of every function here; each ignores those that it
 * has no use for. The zero value guesses how to read the files and fits with
 * `"greedy"`, without limits.
 *
 * A column is given by its name, in any case, or by its position from 1. Names joined
 * by a plus sign, as in "pen+tag", stand for one column made of several.
 */
export interface Options {
  /** `reverse` flips every edge. */
  reverse?: boolean;
  /**
   * `source` and `target` are the columns of an edge's ends. In a lone node table,
   * `target` is the column that lists each node's targets.
   */
  source?: string;
  /**
   * `source` and `target` are the columns of an edge's ends. In a lone node table,
   * `target` is the column that lists each node's targets.
   */
  target?: string;
  /** `weight` is the column of the weights, or "none". */
  weight?: string;
  /** `id` is the node table's column of ids. */
  id?: string;
  /** `labels`, if not empty, are the only columns that give tests. */
  labels?: string[];
  /**
   * `facts` are pairs of columns beside the edges that hold one fact, the first
   * about the source and the second about the target.
   */
  facts?: [string, string][];
  /** `network` chooses, by name or position, among several networks in the files. */
  network?: string;
  /**
   * `directed` reads edges that a file declares undirected as pointing from
   * their first end to their second.
   */
  directed?: boolean;
  /** `keepUnknown` makes a node of an id that a cell refers to but no row has. */
  keepUnknown?: boolean;
  /** `decimal` is the decimal mark, "." or ",", where a column leaves it open. */
  decimal?: "." | ",";
  /** `dates` is the order of dates, "dmy" or "mdy", where a column leaves it open. */
  dates?: "dmy" | "mdy";
  /**
   * `encoding` is the code page of text that is not Unicode. The default is
   * "windows-1252".
   */
  encoding?: string;
  /** `aliases` say that names stand for one individual: each key is replaced by its value. */
  aliases?: { [key: string]: string };
  /**
   * `tables` overrides the guesses about single tables, by `Table.name` or its
   * last part after a slash. The entry for "" holds for every table.
   */
  tables?: { [key: string]: TableOptions };
  /**
   * `where` are conditions such as "context=food" or "date>=2014" that a record must
   * all meet to count. One on a fact must hold for both ends. See docs/studies.md.
   */
  where?: string[];
  /** `listedOnly` keeps only the records whose two ends are in the node table. */
  listedOnly?: boolean;
  /**
   * `group` is the column that divides the records into groups, or ":table" to take
   * each file, sheet or network as one.
   */
  group?: string;
  /**
   * `period` is the column that divides the records in time. A column of dates may be
   * followed by ":year", ":quarter", ":month", ":week" or ":day".
   */
  period?: string;
  /**
   * `draws` is "half" to count a draw as half a win for each side. By default, or with
   * "skip", it gives no edge.
   */
  draws?: string;
  /**
   * `ageAt` is the date at which dates of birth give the fact "age". By default it is the
   * middle of each period.
   */
  ageAt?: string;
  /** `method` is the way to search. */
  method?: Method;
  /** `maxTiers` limits the tiers, unless it is 0. */
  maxTiers?: number;
  /**
   * `maxLeaves` limits the leaves. If it is 0, `"shared"` takes 16 and the other
   * methods have no limit.
   */
  maxLeaves?: number;
  /** `minLeaf` is the fewest nodes that a leaf may hold. */
  minLeaf?: number;
  /** `exclude` names labels and columns that the tree may not test. */
  exclude?: string[];
  /**
   * `collapse` names splits to turn into leaves after the fit, each by the
   * answers that lead to it: "" is the root, and "yn" is yes, then no.
   */
  collapse?: string[];
  /**
   * `byLabels` makes `exact` keep nodes together that no test can tell apart.
   * No tree can have less agony than that ranking.
   */
  byLabels?: boolean;
  /** `model` is the tree for `score` and `apply`. */
  model?: Model;
  /** `checks` are those that `validate` runs; by default all. */
  checks?: Check[];
  /** `folds` is the number of folds for `"heldOut"`; by default 5. */
  folds?: number;
  /**
   * `permutations` and `resamples` are the numbers of refits for
   * `"permutation"` and `"stability"`: by default 99 and 50, or 19 and
   * 20 where a fit takes much work. For `measure` they are the rounds behind a
   * p-value and an interval: by default 999, and fewer on large networks.
   */
  permutations?: number;
  /**
   * `permutations` and `resamples` are the numbers of refits for
   * `"permutation"` and `"stability"`: by default 99 and 50, or 19 and
   * 20 where a fit takes much work. For `measure` they are the rounds behind a
   * p-value and an interval: by default 999, and fewer on large networks.
   */
  resamples?: number;
  /** `seed` sets every random choice. */
  seed?: number;
  /**
   * `noIntervals` and `noPValues` each spare `measure` one kind of round, which changes
   * nothing in the other. `pointsOnly` stands for both.
   */
  noIntervals?: boolean;
  /**
   * `noIntervals` and `noPValues` each spare `measure` one kind of round, which changes
   * nothing in the other. `pointsOnly` stands for both.
   */
  noPValues?: boolean;
  /**
   * `noIntervals` and `noPValues` each spare `measure` one kind of round, which changes
   * nothing in the other. `pointsOnly` stands for both.
   */
  pointsOnly?: boolean;
  /**
   * `eloK` is the k of `measure`'s Elo ratings. If it is 0, k is the one that best
   * predicts each result from the ratings before it.
   */
  eloK?: number;
  /**
   * `advantage` makes `measure` estimate the advantage of the first side, such as the
   * home team's, and give Bradley–Terry scores net of it.
   */
  advantage?: boolean;
  /**
   * `dij` makes `measure` take David's score and steepness from the dyadic dominance
   * indices `dij`, which allow for how often a pair met, rather than from proportions.
   */
  dij?: boolean;
  /**
   * `keepLeaks` lets Explain use the facts that it would leave out as giving the ranking
   * away, such as a paper's year.
   */
  keepLeaks?: boolean;
  /** `eloCourse` makes `measure` give each node's Elo rating through time. */
  eloCourse?: boolean;
  /**
   * `intervalsOf` names the only score to which `measure` gives intervals: "david",
   * "springRank" or "bradleyTerry". They are the same as when all three get them.
   */
  intervalsOf?: string;
  /**
   * `noAccuracy` spares `explain` the refits without some nodes, which are most of its work.
   * The finding then has no accuracy, nor the caveats on it, and its model gives every
   * newcomer the widest range of places. The rest is the same.
   */
  noAccuracy?: boolean;
}

/** OtherGroups is how the method's trees do in a group that they never saw. */
export interface OtherGroups {
  /** `all` is for the groups together. */
  all: Unseen;
  /** `groups` names them, and `each` has the result in each. */
  groups: string[];
  /** `groups` names them, and `each` has the result in each. */
  each: Unseen[];
}

/** Outcome is how a contest ended. */
export type Outcome =
  | "source"
  | "target"
  | "draw"
  | "unplayed";

/**
 * Outlier is a node that defies the tree: its edges put it in another tier than
 * its facts do.
 */
export interface Outlier {
  /** `node` is its id, and `name` its display name if it has one. */
  node: string;
  /** `node` is its id, and `name` its display name if it has one. */
  name?: string;
  /** `index` is its place in `Report.nodes`. */
  index: number;
  /** `tier` is the one that the tree gives it. */
  tier: number;
  /** `byEdges` is the tier where its edges would cost least, if no other node moved. */
  byEdges: number;
  /** `saving` is the agony that the move would remove. */
  saving: number;
}

/** Part is the records of one group in one period. See `Options.group`. */
export interface Part {
  /** `group` and `period` are empty if they were not asked for. */
  group: string;
  /** `group` and `period` are empty if they were not asked for. */
  period: string;
  /** `nodes`, `edges` and `totalWeight` are counted as in a `Report`. */
  nodes: number;
  /** `nodes`, `edges` and `totalWeight` are counted as in a `Report`. */
  edges: number;
  /** `nodes`, `edges` and `totalWeight` are counted as in a `Report`. */
  totalWeight: number;
}

/** Permutation is the result of refitting to two kinds of chance. */
export interface Permutation {
  /** `agonies` are those of the refits with label sets shuffled among the nodes. */
  agonies: number[];
  /** `flippedAgonies` are those of the refits with edges flipped at random. */
  flippedAgonies: number[];
  /**
   * `p` is the chance of an agony as low as the tree's if labels say nothing about
   * rank: the larger of the p-values against the two.
   */
  p: number;
  /** `sentence` says that in words. */
  sentence?: string;
}

/**
 * Project is an analysis that can be saved and taken up again: the inputs, the
 * options and the user's words. Its file, which docs/project.md describes,
 * opens in every later release.
 */
export interface Project {
  /** `options` say how to read the files and what to fit. */
  options: Options;
  /** `names` are the user's words, which change no result. */
  names?: ProjectNames;
  /**
   * `recommended` reports that the tree on show, whose tiers `names` are for, is that of
   * `explain`, where the options or the names would otherwise stand for that of `fit`.
   */
  recommended?: boolean;
  /** `title` names the data, if the files' names don't. */
  title?: string;
  /** `invented` marks data that was made up. */
  invented?: boolean;
  /**
   * `notes` are set by `openProject` if the files no longer give the network
   * that they gave when the project was saved.
   */
  notes?: Note[];
}

/** ProjectNames are the user's words for the parts of a hierarchy. */
export interface ProjectNames {
  /** `edges` is the verb that an edge stands for, such as "beats". */
  edges?: string;
  /** `tiers` names the tiers from the top. An empty name stands for the number. */
  tiers?: string[];
}

/** RankedPart is a part, and how well a report's ranking fits its edges. */
export interface RankedPart {
  /** `group` and `period` are empty if they were not asked for. */
  group: string;
  /** `group` and `period` are empty if they were not asked for. */
  period: string;
  /** `nodes`, `edges` and `totalWeight` are counted as in a `Report`. */
  nodes: number;
  /** `nodes`, `edges` and `totalWeight` are counted as in a `Report`. */
  edges: number;
  /** `nodes`, `edges` and `totalWeight` are counted as in a `Report`. */
  totalWeight: number;
  /** `agony` and `direction` are as in a `Report`. The parts' agonies add up to the report's. */
  agony: number;
  /** `agony` and `direction` are as in a `Report`. The parts' agonies add up to the report's. */
  direction: Direction;
}

/** Report is a ranking of the nodes, and how well it fits the edges. */
export interface Report {
  /** `nodes` are the ids: whole numbers by value, then other text in byte order. */
  nodes: string[];
  /**
   * `names` are the nodes' display names, or unset if the files give none.
   * An empty name stands for the id.
   */
  names?: string[];
  /** `ranks` are the nodes' tiers. Tier 1 is the top. */
  ranks: number[];
  /** `edges` counts distinct directed pairs, self-loops included. */
  edges: number;
  /** `totalWeight` is also the agony of no hierarchy, with all in one tier. */
  totalWeight: number;
  /** `loopWeight` is the weight of the self-loops, which is part of any agony. */
  loopWeight: number;
  /** `agony` is the total cost of the edges under this ranking. Less is better. */
  agony: number;
  /** `tiers` counts the tiers, and `tierSizes` the nodes in each, from the top. */
  tiers: number;
  /** `tiers` counts the tiers, and `tierSizes` the nodes in each, from the top. */
  tierSizes: number[];
  /** `notes` tell what was assumed, left out or worth a second look. */
  notes: Note[];
  /** `version` is that of the release that made this. */
  version?: string;
  /** `direction` says which way the edges point under this ranking. */
  direction: Direction;
  /** `leaves` and `model` describe the tree, if the ranking comes from one. */
  leaves?: number;
  /** `leaves` and `model` describe the tree, if the ranking comes from one. */
  model?: Model;
  /** `method` is the search that found the tree. */
  method?: Method;
  /**
   * `curve` holds, at index k-1, the agony of that search's best tree with at
   * most k leaves. It ends where more leaves stop helping; for `"auto"`, where
   * they stop helping unseen nodes.
   */
  curve?: number[];
  /** `leaks` are the facts that seem to be the ranking itself. Each also has a note. */
  leaks?: Leak[];
  /** `comparison` is set if the user supplied a ranking to compare with. */
  comparison?: Comparison;
  /** `parts` are set if there are groups or periods, in order of group and then of period. */
  parts?: RankedPart[];
  /**
   * `individuals` and `partOf` then give each node's individual, and its index in `parts`. Where an
   * id is another individual in each group, its group follows it in brackets.
   */
  individuals?: string[];
  /**
   * `individuals` and `partOf` then give each node's individual, and its index in `parts`. Where an
   * id is another individual in each group, its group follows it in brackets.
   */
  partOf?: number[];
  /** `timeline` and `courses` follow the tiers through time, if some group has several periods. */
  timeline?: Timeline;
  /** `timeline` and `courses` follow the tiers through time, if some group has several periods. */
  courses?: Course[];
  /**
   * `scores` order the nodes by their facts, if the model comes from `explain`. Higher is nearer
   * the top, and a node in a higher tier always has a higher score.
   */
  scores?: number[];
  /**
   * `places` then gives the best and the worst place that is likely for each node, four times in
   * five, among `outOf`: the nodes that the model was fitted on, or those of an average part.
   */
  places?: [number, number][];
  /**
   * `places` then gives the best and the worst place that is likely for each node, four times in
   * five, among `outOf`: the nodes that the model was fitted on, or those of an average part.
   */
  outOf?: number;
}

/**
 * ScoreRanks are the nodes' ranks by each score, from 1 within each component.
 * Tied nodes share the best of their ranks, and a node without edges has 0.
 */
export interface ScoreRanks {
  david: number[];
  springRank: number[];
  bradleyTerry: number[];
  elo?: number[];
}

/** Scores are the nodes' scores, to six decimals. Higher is nearer the top. */
export interface Scores {
  /** `david` weighs a node's wins and losses by those of its opponents. */
  david: number[];
  /** `springRank` has a mean of 0 in each component; an edge should drop by 1. */
  springRank: number[];
  /** `bradleyTerry` is the log-strength, with a mean of 0 in each component. */
  bradleyTerry: number[];
  /**
   * `elo` is the rating after the last record, or unset unless the records have times.
   * It is 1000 for a node without a record at a known time, whose rank is 0.
   */
  elo?: number[];
}

/** Shape is a way for a table to hold edges or facts. */
export interface Shape {
  /** `name` is the value for `TableOptions.shape`, and `title` what to call it. */
  name: string;
  /** `name` is the value for `TableOptions.shape`, and `title` what to call it. */
  title: string;
  /** `role` is that of a table with this shape, as in `TableOptions`. */
  role: string;
  /** `uses` are those that its columns can have. */
  uses: string[];
}

/** Skipped is the rows of a table that were skipped for one reason. */
export interface Skipped {
  reason: string;
  count: number;
  /** `lines` are those of the first hundred. */
  lines: number[];
}

/**
 * SplitAlternatives is a split of the tree, and the tests that would do about as
 * well in its place.
 */
export interface SplitAlternatives {
  /** `path` is the answers that lead to the split, as in `Options.collapse`. */
  path: string;
  /** `test` is the split's own question. */
  test: string;
  /** `others` has up to five, the best first. It is empty if the split has no rival. */
  others: Alternative[];
}

/** Step says how alike two successive periods of a group are. */
export interface Step {
  group: string;
  from: string;
  to: string;
  /** `shared` counts the individuals that are ranked in both. */
  shared: number;
  /**
   * `kendallTau` is tau-b over those: 1 for the same order, -1 for the opposite.
   * If it is unset, `reason` says why.
   */
  kendallTau: number | null;
  /**
   * `kendallTau` is tau-b over those: 1 for the same order, -1 for the opposite.
   * If it is unset, `reason` says why.
   */
  reason?: string;
}

/** Strictness says how strict a hierarchy is, whatever the facts. */
export interface Strictness {
  /**
   * `down` is the share of the weight that points down when the nodes are in order of their
   * scores by the edges alone, with half of that which stays level.
   */
  down: number;
  /** `chance` is the same for edges that are flipped at random, since some order suits those too. */
  chance: number;
}

/** SynthOptions describe a network with a planted hierarchy. */
export interface SynthOptions {
  /** `nodes` are spread evenly over `tiers`, of which there are at least two. */
  nodes: number;
  /** `nodes` are spread evenly over `tiers`, of which there are at least two. */
  tiers: number;
  /** `edges` are drawn between neighbouring tiers; repeats add to a weight. */
  edges: number;
  /** `forward` is the chance that an edge points down. */
  forward: number;
  /** `falseLabels` is the share of nodes that also get a label of another tier. */
  falseLabels: number;
  /** `noiseLabels` is the share that also get one of 100 meaningless labels. */
  noiseLabels: number;
  /** `seed` sets every random choice. */
  seed: number;
  /** `tierLabels` are the true labels of each tier. If unset, each has one of its own. */
  tierLabels?: string[][];
}

/**
 * Table is a file, a sheet of a workbook, or the nodes or the edges of a
 * network file.
 */
export interface Table {
  name: string;
  file: string;
  format: string;
  /**
   * `role`, `header` and `delimiter` are as in `TableOptions`. A saved model has the
   * role "model".
   */
  role: string;
  /**
   * `role`, `header` and `delimiter` are as in `TableOptions`. A saved model has the
   * role "model".
   */
  header: boolean;
  /**
   * `role`, `header` and `delimiter` are as in `TableOptions`. A saved model has the
   * role "model".
   */
  delimiter?: string;
  columns: Column[];
  /** `preview` is the first few rows. */
  preview: string[][];
  /** Every row but the header is used, merged with an earlier one, or skipped. */
  used: number;
  merged: number;
  skipped: Skipped[];
  /**
   * `shape` and `outcomes` are as in `TableOptions`, and `reason` says why the table
   * has that shape.
   */
  shape?: string;
  /**
   * `shape` and `outcomes` are as in `TableOptions`, and `reason` says why the table
   * has that shape.
   */
  outcomes?: { [key: string]: string };
  /**
   * `shape` and `outcomes` are as in `TableOptions`, and `reason` says why the table
   * has that shape.
   */
  reason?: string;
  /** `reasons` say, for each of `columns`, why it has its use. */
  reasons?: string[];
  /**
   * `headerLine` is the line of the header, or 0. `top` has the start of the first few lines
   * that are not blank, to choose another from. Both are only for text and workbooks.
   */
  headerLine?: number;
  /**
   * `headerLine` is the line of the header, or 0. `top` has the start of the first few lines
   * that are not blank, to choose another from. Both are only for text and workbooks.
   */
  top?: Line[];
  /** `codes` are the commonest in its column of results, up to 24, whether or not `outcomes` has their meaning. */
  codes?: string[];
}

/**
 * TableOptions override the guesses about one table. docs/input.md lists the
 * values.
 */
export interface TableOptions {
  /** `role` is "edges", "nodes", "matrix", "ranking", "aliases" or "ignore". */
  role?: "edges" | "nodes" | "matrix" | "ranking" | "aliases" | "ignore";
  /** `header` says whether the first row names the columns. */
  header?: boolean;
  /** `delimiter` is "comma", "semicolon", "tab", "pipe" or "space". */
  delimiter?: "comma" | "semicolon" | "tab" | "pipe" | "space";
  /** `columns` gives the use of columns, such as "category" or "ignore". */
  columns?: { [key: string]: string };
  /**
   * `shape` is finer than `role`, and outranks it: the name of one of
   * `Inspection.shapes`, such as "contests".
   */
  shape?: string;
  /**
   * `outcomes` says what the codes in a column of results mean: a win for the
   * "source" or the "target", a "draw", or "unplayed".
   */
  outcomes?: { [key: string]: string };
  /**
   * `headerLine` is the line of the header, counted from 1, unless it is 0. What
   * stands above it is left out.
   */
  headerLine?: number;
  /**
   * `split` cuts the cells of columns in two at a separator, such as "vs". The halves
   * of a column "pairing" are the new columns "pairing 1" and "pairing 2".
   */
  split?: { [key: string]: string };
  /**
   * `lists` says that the cells of columns list several ends, and gives the separator
   * between them; or "none" if each cell is one id, whatever it holds.
   */
  lists?: { [key: string]: string };
}

/** Timeline tells how a ranking changes between the successive periods of each group. */
export interface Timeline {
  /** `steps` compare each part with the one before it in its group. */
  steps: Step[];
  /** `rose` and `fell` are the ten largest moves in each direction, the largest first. */
  rose: Move[];
  /** `rose` and `fell` are the ten largest moves in each direction, the largest first. */
  fell: Move[];
}

/**
 * Unseen is how the method's trees do on the edges among nodes that they never
 * saw. With the same Folds and Seed, every method is scored on the same edges.
 */
export interface Unseen {
  direction: Direction;
  /**
   * `accuracy` is the share of the weight that points down, with half of that which
   * stays level. Chance, and a single tier, give 0.5.
   */
  accuracy: Estimate;
  /** `agony` is a share of that of no hierarchy, so above 1 is worse than none. */
  agony: number;
  /** `pairs` counts the linked pairs of nodes that were scored. */
  pairs: number;
  /** `unjudged` reports that those are too few. The figures above are then 0. */
  unjudged: boolean;
  /** `sentence` says all that in words, on up to two lines. It is set only in `Validation.unseen`. */
  sentence?: string;
}

/** Validation says how far a tree can be trusted. */
export interface Validation {
  /** `agony` and `leaves` are those of the tree. */
  agony: number;
  /** `agony` and `leaves` are those of the tree. */
  leaves: number;
  /**
   * `verdict` says whether the facts explain the hierarchy, and `evidence` says why.
   * Both are about the facts, so they are the same for every method.
   */
  verdict?: Verdict;
  /**
   * `verdict` says whether the facts explain the hierarchy, and `evidence` says why.
   * Both are about the facts, so they are the same for every method.
   */
  evidence?: Evidence;
  /** `bounds`, `heldOut`, `unseen` and `permutation` are each unset unless that check ran. */
  bounds?: Bounds;
  /** `bounds`, `heldOut`, `unseen` and `permutation` are each unset unless that check ran. */
  heldOut?: HeldOut;
  /** `bounds`, `heldOut`, `unseen` and `permutation` are each unset unless that check ran. */
  unseen?: Unseen;
  /** `bounds`, `heldOut`, `unseen` and `permutation` are each unset unless that check ran. */
  permutation?: Permutation;
  /**
   * `stability` is, for each of `nodes`, the share of refits to resampled edges in
   * which it keeps its place, corrected for chance: 1 is always, and 0 is no more
   * than the sizes of the tiers would give.
   */
  stability?: number[];
  /**
   * `stability` is, for each of `nodes`, the share of refits to resampled edges in
   * which it keeps its place, corrected for chance: 1 is always, and 0 is no more
   * than the sizes of the tiers would give.
   */
  nodes?: string[];
  /**
   * `importance` has the columns that matter most first. It is empty if too few
   * edges fall among held-out nodes, and the same for every method.
   */
  importance?: Importance[];
  /** `alternatives` has the tree's splits, level by level from the root, up to 63. */
  alternatives?: SplitAlternatives[];
  /** `outliers` are up to 20 nodes that defy the tree, the farthest first. */
  outliers?: Outlier[];
  /** `leaks` are the facts that seem to be the ranking itself, as in a `Report`. */
  leaks?: Leak[];
  notes: Note[];
  /** `version` is that of the release that made this. */
  version?: string;
  /** `otherGroups` and `laterPeriods` are unset unless that check ran on two or more groups or periods. */
  otherGroups?: OtherGroups;
  /** `otherGroups` and `laterPeriods` are unset unless that check ran on two or more groups or periods. */
  laterPeriods?: LaterPeriods;
}

/** ValueCount is a value of a column, and the rows that have it. */
export interface ValueCount {
  text: string;
  rows: number;
}

/**
 * Verdict says whether the facts explain the hierarchy.
 * - `"explained"`: Explained means that the facts go with rank, beyond chance.
 * - `"unexplained"`: Unexplained means that there is a hierarchy, but these facts are not shown to go with it.
 * - `"none"`: NoHierarchy means that the directions are not shown to be more ordered than coin flips.
 * - `"too-little-data"`: TooLittleData means that there are too few nodes or edges to tell.
 */
export type Verdict =
  | "explained"
  | "unexplained"
  | "none"
  | "too-little-data";
