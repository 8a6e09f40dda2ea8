// The page's state.
import type {
  Agreement,
  Check,
  Finding as Explanation,
  Measures,
  Method,
  Note,
  Options,
  SynthOptions,
  Validation,
} from "../module/tiertree.d.ts";
import type { Analysis, Brief, LoadedFile, Names, Progress } from "../worker/types.d.ts";
import type { Detail, Page, Scores } from "../worker/view.d.ts";

export type * from "../worker/types.d.ts";

/** Which nodes to list, and in what order. Go reads it as a view.Filter. */
export interface Filter {
  search?: string;
  branch?: number;
  first?: number;
  last?: number;
  sort?: string;
  descending?: boolean;
  part?: number;
  placeBy?: string;
}

/** All that the user has chosen. It is never changed in place, so undo is a stack of these. */
export interface Project {
  files: LoadedFile[];
  options: Options;
  names?: Names;
  /** The user's title for the figure and the report. */
  title?: string;
  /** The tree that the user chose: the finding's, or the one that the options fit, which is Greedy's unless they name a method. */
  tree?: "recommended" | "greedy";
  /** What opening the project's file had to say. */
  notes?: Note[];
  example?: { title: string; synthetic: boolean; synth?: SynthOptions };
}

/** What the background workers have found out about the current fit. Under a method's name is its whole tree. */
export interface Findings extends Pick<Validation, Exclude<Check, "verdict">>, Partial<Record<Method, Brief>> {
  /** The answer of `explain`. */
  verdict?: Explanation;
  /** The point values at first, and then with intervals. Their tree is Greedy's whole one. */
  measures?: Measures;
  /** The indices again, with their chance values and p-values. */
  chance?: Pick<Measures, "details" | "permutations">;
  /** As in the measures, but for the tree on show. */
  agreement?: Agreement[];
}

export type Finding = keyof Findings;

/** Whether the browser's storage holds the project, and if not, why. */
export type Keeping = "kept" | "storing" | "forgotten" | "full" | "refused";

export type Selection =
  | { kind: "node"; detail: Detail }
  | { kind: "branch"; index: number; members: Page }
  | { kind: "band"; index: number; members: Page };

export type Step = "data" | "finding" | "ranking";

export interface State extends Analysis {
  project: Project;
  /** The project that the result belongs to. */
  shown?: Project;
  canUndo: boolean;
  progress?: Progress;
  selection?: Selection;
  /** What `explain` says of the project, once that is known. Its tree is brief, and its accuracy may follow. */
  finding?: Explanation;
  findings: Findings;
  /** The findings that are on their way. */
  pending: Partial<Record<Finding, Progress>>;
  /** The progress of them all. */
  checking?: Progress;
  /** Why some checks have not run, if they wait for the user. */
  checksWaiting?: string;
  /** Goes up whenever the node table's rows change without a new result. */
  rowsVersion: number;
  keeping?: Keeping;
  /** The step on show. There is none before any file, or while the first result is awaited. */
  step?: Step;
  /** The score that gives the places in the ranking, and the part that is ranked, counted from 1. */
  score: keyof Omit<Scores, "component">;
  part?: number;
  /** The tab on show among the details, if those are open. */
  tab?: string;
  theme: "light" | "dark";
}
