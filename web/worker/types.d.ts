// What passes between the page and a worker. The answers of core/internal/view are generated, in view.d.ts.
import type { Fault } from "../module/fault.js";
import type { FitReport, Inspection, MethodInfo, Note, Report } from "../module/tiertree.d.ts";
import type { Overview, Placed } from "./view.d.ts";

/** A blob goes to a worker without being copied on the main thread. */
export interface LoadedFile {
  name: string;
  data: Blob;
}

/** The user's words for the edges, such as "beats", and for the tiers from the top. */
export interface Names {
  edges?: string;
  tiers?: string[];
}

export type Mode = "fit" | "exact" | "score" | "apply";

/** A report without the parts that grow with the number of nodes. */
export type Brief = Omit<Report, "nodes" | "ranks" | "model"> & Partial<Pick<FitReport, "method" | "curve">>;

export interface Result {
  mode: Mode;
  report: Brief;
  overview: Overview;
  /** Set for the quick ranking that stands in while the exact one is found. */
  provisional?: boolean;
  /** Set for the tree of the finding. */
  recommended?: boolean;
}

/** What the solver says of itself. */
export interface About {
  version: string;
  methods: MethodInfo[];
  /** The result of the small fit with which a worker starts. */
  trial?: Overview;
}

export interface Analysis {
  about?: About;
  inspection?: Inspection;
  result?: Result;
  fault?: Fault;
}

/** Where a model puts some newcomers, and all of them as a table. */
export interface Placement extends Placed {
  notes: Note[];
  csv: Blob;
}

/** The Elo ratings of some nodes through time. Each point is an index into the times, and a rating. */
export interface EloCourses {
  times: string[];
  lines: { node: number; name: string; followed: boolean; points: [number, number][] }[];
}

export interface Progress {
  stage: string;
  done: number;
}
