// The module's functions, and where they take more than Go does. The rest is generated, in core.d.ts.
import type * as Core from "./core.js";
import type { Choice, Inspection, Measures, Method, MethodInfo, Model, Report, Validation } from "./core.js";

export * from "./core.js";

/** An input: a table, a network file, a citation export or a model; plain, gzipped or in a zip. */
export interface InputFile {
  name: string;
  data: string | Uint8Array | ArrayBuffer;
}

/**
 * A network as objects, such as d3 and Arquero give. Nothing in it is parsed or changed, and it should not change while
 * a session uses it. Options, notes and errors speak of the tables "edges" and "nodes", whose lines count from 1.
 */
export interface Data {
  /**
   * Each has a `source` and a `target`: ids, or nodes as d3-force leaves them. It may have a `weight`, a `time`, and an
   * `outcome`, which is an {@link Core.Outcome}. Options can name other keys.
   */
  edges?: Iterable<object>;
  /** d3's word for `edges`. */
  links?: Iterable<object>;
  /**
   * Each has an `id`, which is a string or a number, and may have a `name` to show. Any other key is a fact: numbers and
   * dates give thresholds, a string is a category, a boolean a flag, and an array a list.
   */
  nodes?: Iterable<object>;
}

/** What every function takes: files, or data from memory. */
export type Input = InputFile[] | Data;

export type Format = "text" | "csv" | "gexf" | "graphml" | "dot" | "model";

/** The options that session.js translates for Go. */
interface TranslatedOptions {
  /** The column of the sources. */
  source?: string | number;
  /** The column of the targets; in a lone node table, the one that lists them. */
  target?: string | number;
  /** The column of the weights, or "none". */
  weight?: string | number;
  /** The node table's column of ids. */
  id?: string | number;
  /** The only columns that give tests, as a list or joined by commas. */
  labels?: (string | number)[] | string;
  /** The name or position of the network, if the files hold several. */
  network?: string | number;
  /** The conditions that a record must meet, such as "date>=2014": one, or a list. */
  where?: string[] | string;
  /** For `score` and `apply`: a report's model, its JSON text, or a saved file. */
  model?: Model | string | InputFile;
  /** A table of nodes and their tiers, to score or to compare with. */
  ranks?: InputFile;
  /** Called now and then with the stage of the work, and the share of it that is done. */
  onProgress?: (stage: string, done: number) => void;
}

/** A column is given by its name, in any case, or by its position from 1. */
export interface Options extends Omit<Core.Options, keyof TranslatedOptions>, TranslatedOptions {}

type ZeroByDefault = "falseLabels" | "noiseLabels" | "seed";

/** A network with a planted hierarchy. */
export interface SynthOptions
  extends Omit<Core.SynthOptions, ZeroByDefault>,
    Partial<Pick<Core.SynthOptions, ZeroByDefault>> {}

/** A report whose ranking comes from a search for a tree. */
export interface FitReport extends Report {
  leaves: number;
  model: Model;
  method: Method;
  /** At index k-1, the agony of the best tree found with at most k leaves. */
  curve: number[];
}

/** The one answer about a network. Its tree is a report as from `fit`. */
export interface Finding extends Omit<Core.Finding, "tree"> {
  tree: FitReport | null;
}

/** What every call rejects with. The next call works. */
export interface TiertreeError extends Error {
  /** The kind of fault, such as "bad-weight". docs/api.md lists them. */
  code: string;
  /** The file that the fault is in, if any. */
  file?: string;
  /** Its line there, counted from 1. */
  line?: number;
  /** With the code "ambiguous": the ways to read the files. Ask again with the options of one. */
  choices?: Choice[];
  /** From `inspect`: the files as far as they were understood. */
  inspection?: Inspection;
}

/** One input, read once. Asking for another number of tiers does not search again. */
export interface Session {
  /**
   * Its tree becomes the session's latest ranking; without a tree, that has one tier for all. Asking again with
   * `maxLeaves` or `collapse` only cuts the tree.
   */
  explain(options?: Options): Promise<Finding>;
  fit(options?: Options): Promise<FitReport>;
  exact(options?: Options): Promise<Report>;
  /** A quick ranking to show while `exact` runs. Its agony may be well above the least. */
  provisional(options?: Options): Promise<Report>;
  score(options?: Options): Promise<Report>;
  apply(options?: Options): Promise<Report>;
  inspect(options?: Options): Promise<Inspection>;
  validate(options?: Options): Promise<Validation>;
  measure(options?: Options): Promise<Measures>;
  /** Writes the session's latest measures: as tables to read, or with a row for each node. */
  exportMeasures(format: "text" | "csv" | "parts" | "elo"): Promise<string>;
  /** Writes the session's latest ranking. */
  export(format: Format): Promise<string>;
  /** Frees the session's memory. */
  close(): void;
}

/** The work runs on the calling thread; in a page, call it from a worker. */
export interface Tiertree {
  /** Tiertree's version, such as "0.2.0". */
  readonly version: string;
  /** Says whether there is a hierarchy and which facts go with it, and gives one tree on those. */
  explain(input: Input, options?: Options): Promise<Finding>;
  /** Finds a label tree, and ranks the nodes. */
  fit(input: Input, options?: Options): Promise<FitReport>;
  /** Ranks the nodes with the least agony possible, whatever their labels. */
  exact(input: Input, options?: Options): Promise<Report>;
  /** Gives the agony of `model` or of `ranks`. */
  score(input: Input, options?: Options): Promise<Report>;
  /** Ranks nodes with `model`. They need labels, but no edges. A model from `explain` also gives `scores`. */
  apply(input: Input, options?: Options): Promise<Report>;
  /** Tells how the input is read. */
  inspect(input: Input, options?: Options): Promise<Inspection>;
  /** Says how far the tree that `fit` finds can be trusted. */
  validate(input: Input, options?: Options): Promise<Validation>;
  /** Scores the nodes, and says how steep, linear and transitive the hierarchy is. It needs edges only. */
  measure(input: Input, options?: Options): Promise<Measures>;
  /** Lists the ways to search, with the default first. */
  methods(): Promise<MethodInfo[]>;
  /** Makes a network with a planted hierarchy: edges.csv, labels.csv and truth.csv. */
  synth(options: SynthOptions): Promise<{ name: string; data: Uint8Array }[]>;
  open(input: Input): Session;
}

/** Loads the solver: the .wasm file beside this module, unless `wasm` gives its address or bytes. */
export function load(options?: { wasm?: string | URL | ArrayBuffer | Uint8Array }): Promise<Tiertree>;
