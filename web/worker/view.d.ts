// Code generated from tiertree/core/internal/view by "go run ./scripts/types". DO NOT EDIT.

/** Band is a tier, or a run of tiers when there are too many. */
export interface Band {
  first: number;
  last: number;
  /** the user's own, for a single tier */
  name?: string;
  nodes: number;
  /** `rule` is set for a single tier of a tree. Any of its `alternatives` is enough. */
  rule: string;
  /** `rule` is set for a single tier of a tree. Any of its `alternatives` is enough. */
  alternatives: string[];
  /** the highest first */
  members: Member[];
}

/** Bin is a row of the matrix, and the column of the same number. */
export interface Bin {
  band: number;
  nodes: number;
  /** `first` is its node with the highest score. */
  first: Member;
}

/**
 * Branch is a node of the outline. One without children is a leaf, or stands for
 * a subtree of several leaves that is too large to draw.
 */
export interface Branch {
  /** its index in the whole tree */
  at: number;
  /** the answers that lead to it, as y and n */
  path: string;
  question?: string;
  /** `split` is the path in the model, where each value of a column has its own question. */
  split?: string;
  /** `missing` says that some nodes answer no because they have no value. */
  missing?: boolean;
  /**
   * `column` and `label` are as in the model, and `fact` is that column as it was typed. A
   * question about several values has no `label`.
   */
  column?: string;
  /**
   * `column` and `label` are as in the model, and `fact` is that column as it was typed. A
   * question about several values has no `label`.
   */
  label?: string;
  /**
   * `column` and `label` are as in the model, and `fact` is that column as it was typed. A
   * question about several values has no `label`.
   */
  fact?: string;
  /** `yes` and `no` are the places of its children in the list of branches, or 0 if it has none. */
  yes: number;
  /** `yes` and `no` are the places of its children in the list of branches, or 0 if it has none. */
  no: number;
  yesAbove: boolean;
  /** that reach it */
  nodes: number;
  /** the agony that its split removes */
  gain: number;
  /** under it in the whole tree */
  leaves: number;
  /** that of its highest tier */
  band: number;
  rule: string;
}

/** Course is one individual's way through the periods. */
export interface Course {
  name: string;
  /** `node` stands for the individual in some period: that of the part, if it is there. */
  node: number;
  followed?: boolean;
  /**
   * `places` has one for each period. It is 0 where the individual is absent, or outside the
   * largest component.
   */
  places: number[];
}

/** Courses are the places of some individuals in the successive periods of one group. */
export interface Courses {
  periods: string[];
  /**
   * `lines` has those who stand highest in the part that was asked about, from the top, and
   * the one who is followed.
   */
  lines: Course[];
}

/** CrossTable counts nodes by band and by their tier in another ranking. */
export interface CrossTable {
  tiers: number[];
  counts: number[][];
}

/** Detail explains one node. */
export interface Detail {
  node: number;
  name: string;
  tier: number;
  id: string;
  out: number;
  in: number;
  agony: number;
  stability?: number;
  /** `title` is a longer line about the node, unless that serves as its name. */
  title?: string;
  /** `isolated` is set if the node has no edge to another, and so no scores. */
  isolated?: boolean;
  scores?: Scores;
  /** `elo` is its rating after the last record, once the page has given those. */
  elo?: number;
  /** `place` is its rank within its component by the score of `Filter.placeBy`. */
  place?: number;
  /** `individual` is its name without its part, in the rows of one part. */
  individual?: string;
  /** its answers from the root, as y and n */
  path: string;
  /** the first of the questions that they answer */
  steps: string[];
  labels: string[];
  /** `labelCount` and `edgeCount` include what the lists leave out. */
  labelCount: number;
  /** the costliest first */
  edges: Edge[];
  edgeCount: number;
  /** `ties` is every edge to another node, gathered by band. */
  ties: Ties[];
}

/** Dot is a node, and its value: a number, days since 1970, or its group's index. */
export interface Dot {
  node: number;
  name: string;
  tier: number;
  score: number;
  /** `rank` counts from 1 within the node's component. */
  rank: number;
  /**
   * `apart` is set outside the largest component, with whose scores this one cannot
   * be compared.
   */
  apart?: boolean;
  value: number;
}

/** Edge is an edge and what it costs. */
export interface Edge {
  from: Member;
  to: Member;
  weight: number;
  cost: number;
}

/** Filter chooses and orders nodes. */
export interface Filter {
  /** `search` is part of an id, a name or a title, in any case. */
  search?: string;
  /** `branch` keeps only the nodes that reach this node of the tree. */
  branch?: number;
  /** `first` and `last` keep only the nodes in this range of tiers, unless `first` is 0. */
  first?: number;
  /** `first` and `last` keep only the nodes in this range of tiers, unless `first` is 0. */
  last?: number;
  /** `sort` is name or a numeric field of `Row` or `Scores`. Otherwise the best connected come first. */
  sort?: string;
  descending?: boolean;
  /** `part` keeps only the nodes of one part, counted from 1. */
  part?: number;
  /**
   * `placeBy` names the score that gives each row its place. The `sort` "place" goes by it, with
   * one component after another.
   */
  placeBy?: string;
}

/** Group is the nodes with one label, or those with none of the labels listed. */
export interface Group {
  name: string;
  nodes: number;
  /** `median` is that of the group's scores in the largest component, if it has any. */
  median: number | null;
  /** `asked` is set if the tree asks for the label. */
  asked: boolean;
}

/** Input is a fact that the model needs in order to place a newcomer. */
export interface Input {
  /** `name` is the column as the user typed it, and `column` is how the model reads it. */
  name: string;
  /** `name` is the column as the user typed it, and `column` is how the model reads it. */
  column: ModelColumn;
  /** `values` are some that the known nodes have, if the fact is one of a few kinds. */
  values: string[];
}

/** Ladder is the nodes in the order of a score, or an even sample of them. */
export interface Ladder {
  rungs: Rung[];
  /** `nodes` counts the nodes that have a score, and `isolated` those that have none. */
  nodes: number;
  /** `nodes` counts the nodes that have a score, and `isolated` those that have none. */
  isolated: number;
}

/** Link is an edge between two named nodes, or a flow between two bands. */
export interface Link {
  from: number;
  to: number;
  weight: number;
}

/**
 * Matrix is the weight from each node to each, without self-loops, with the nodes
 * in the order of their bands and then of a score. In a large network each row
 * and column is a bin of neighbours in that order, within one band.
 */
export interface Matrix {
  bins: Bin[];
  /**
   * `shades` gives each cell, row by row, 0 if it is empty, and otherwise its number
   * in `ranges`, counting from 1.
   */
  shades: number[];
  /**
   * `ranges` are the least and the greatest value of each shade. A cell's value is
   * its weight, divided by the pairs of nodes that it stands for.
   */
  ranges: number[][];
  /** `chosen` is the bin of the chosen node, or -1. */
  chosen: number;
  /** `isolated` counts the nodes that are left out, for want of an edge to another. */
  isolated: number;
}

/** Member is a node as the page names it. */
export interface Member {
  node: number;
  name: string;
  tier: number;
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

/** Naming holds the user's own words for the edges and the tiers. */
export interface Naming {
  /** `edges` is a verb, such as "beats" or "cites". */
  edges?: string;
  /** `tiers` names the tiers from tier 1 down. A tier without a name keeps its number. */
  tiers?: string[];
}

/** Neighbour is the other end of an edge, and the edge's weight. */
export interface Neighbour {
  node: number;
  name: string;
  tier: number;
  weight: number;
}

/** Newcomer is a node with the rule that gives it its tier, and its likely places. */
export interface Newcomer {
  node: number;
  name: string;
  tier: number;
  rule: string;
  best: number;
  worst: number;
}

/** Overview is what the figure and the first tables show. */
export interface Overview {
  /** the top of the tree, the root first */
  branches: Branch[];
  bands: Band[];
  /** `flows` is the weight from each band to each, without self-loops. */
  flows: number[][];
  /**
   * `arcs` is the flows between bands that are to be drawn, and `arcShare` is their
   * share of the weight of all such flows. As much of it points up as of the whole.
   */
  arcs: Link[];
  /**
   * `arcs` is the flows between bands that are to be drawn, and `arcShare` is their
   * share of the weight of all such flows. As much of it points up as of the whole.
   */
  arcShare: number;
  /**
   * `edges` is every edge between two nodes, if the bands name every node and the
   * edges are few. Otherwise it is null.
   */
  edges: Link[] | null;
  /** without self-loops */
  edgeCount: number;
  worst: Edge[];
  /** `down`, `level` and `up` are the weight of the edges by where they point. */
  down: number;
  /** `down`, `level` and `up` are the weight of the edges by where they point. */
  level: number;
  /** `down`, `level` and `up` are the weight of the edges by where they point. */
  up: number;
  /** `loops` is the weight of the self-loops, which is no part of those. */
  loops: number;
  /** `supplied` is set if the files hold a ranking with few enough tiers. */
  supplied?: CrossTable;
  /**
   * `byScore` says that a band's members are in order of SpringRank. Otherwise they are in
   * order of their weight out less their weight in.
   */
  byScore: boolean;
}

/** Page is a stretch of the nodes that pass a filter. */
export interface Page {
  total: number;
  rows: Row[];
}

/** Placed is where a model puts some newcomers. */
export interface Placed {
  total: number;
  newcomers: Newcomer[];
  /** `places` is the number of places that the likely ones are out of, or 0 if the model has none. */
  places: number;
}

/** Point is a node in a plot. */
export interface Point {
  node: number;
  name: string;
  tier: number;
  score: number;
  /** `rank` counts from 1 within the node's component. */
  rank: number;
  /**
   * `apart` is set outside the largest component, with whose scores this one cannot
   * be compared.
   */
  apart?: boolean;
}

/** Row is a node in the node table. */
export interface Row {
  node: number;
  name: string;
  tier: number;
  id: string;
  out: number;
  in: number;
  agony: number;
  stability?: number;
  /** `title` is a longer line about the node, unless that serves as its name. */
  title?: string;
  /** `isolated` is set if the node has no edge to another, and so no scores. */
  isolated?: boolean;
  scores?: Scores;
  /** `elo` is its rating after the last record, once the page has given those. */
  elo?: number;
  /** `place` is its rank within its component by the score of `Filter.placeBy`. */
  place?: number;
  /** `individual` is its name without its part, in the rows of one part. */
  individual?: string;
}

/** Rung is a node, and its position from 0 among all that have a score. */
export interface Rung {
  node: number;
  name: string;
  tier: number;
  score: number;
  /** `rank` counts from 1 within the node's component. */
  rank: number;
  /**
   * `apart` is set outside the largest component, with whose scores this one cannot
   * be compared.
   */
  apart?: boolean;
  position: number;
}

/** Scale is the kind of axis that suits a fact. */
export type Scale =
  | "linear"
  | "logarithmic"
  | "counts"
  | "dates"
  | "grouped";

/**
 * Scatter is a score against a fact: a number, a date, or the groups of nodes
 * that share a label.
 */
export interface Scatter {
  column: string;
  scale: Scale;
  dots: Dot[];
  /** `groups` is empty unless the scale is one of groups. */
  groups: Group[];
  /** `thresholds` are the tree's, from the root down. */
  thresholds: Threshold[];
  /** `unlisted` counts the labels or the thresholds that there was no room for. */
  unlisted: number;
  /** `sampled` is set if the dots are an even sample. */
  sampled: boolean;
  /**
   * `missing` counts the nodes that have a score but no value, and `isolated` those
   * that have no score. Both are left out.
   */
  missing: number;
  /**
   * `missing` counts the nodes that have a score but no value, and `isolated` those
   * that have no score. Both are left out.
   */
  isolated: number;
}

/** Scores are a node's scores, which compare only within its component of its part. */
export interface Scores {
  david: number;
  springRank: number;
  bradleyTerry: number;
  /** `component` is numbered from 1 by falling size. */
  component: number;
}

/** Threshold is a value at which the tree divides a numeric column. */
export interface Threshold {
  value: number;
  text: string;
}

/** Ties is all of a node's edges in one direction with the nodes of one band. */
export interface Ties {
  band: number;
  outgoing: boolean;
  /** `weight` is that of them all, and `neighbours` lists the heaviest. */
  weight: number;
  edges: number;
  neighbours: Neighbour[];
}
