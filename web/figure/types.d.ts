// Where the parts of the figure lie.
import type { Band, Branch, Link, Member } from "../worker/view.d.ts";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Text cut to fit, and the whole of it. */
export interface Fitted {
  text: string;
  full: string;
  width: number;
}

/** Returns the width of a text in pixels. */
export type Measure = (text: string, size?: number, bold?: boolean) => number;
/** Something in a band that an edge can end at. */
export type End = Box & { band: number };
/** The pill that names a node. */
export type Chip = End & { member: Member; label: Fitted };
/** The line from a branch's parent leaves that at the x of `stem`. A leaf's line meets its band at `port`. */
export type BranchBox = Box & { branch: Branch; label: Fitted; stem: number; port?: { x: number; y: number } };

export interface BandBox extends Box {
  band: Band;
  name: Fitted & { x: number; y: number };
  size: Fitted & { x: number; y: number };
  chips: Chip[];
  /** Stands for the nodes that have no chip. */
  more?: End & { count: number; text: string };
}

/** How the tree shares the figure's width with the bands. */
export interface TreePlan {
  /**
   * Beside the bands if there is room. Otherwise its questions go between them, or if its leaves
   * do not lie level with them, all of it goes above.
   */
  place: "beside" | "between" | "above";
  indent: number;
  /** How many times each branch is indented. */
  levels: Map<Branch, number>;
  /** Where its leaves end. */
  right: number;
  /** The branches from top to bottom, and the leaves among them. */
  sequence: Branch[];
  leaves: Branch[];
  /** Whether each leaf leads to a band of its own, in order. */
  aligned: boolean;
}

export interface Layout {
  width: number;
  /** Without the legend. */
  height: number;
  aligned: boolean;
  /** Whether the tiers are so many that there is no room for "yes" and "no". */
  compact: boolean;
  /** Every edge, or null if they are too dense to follow. */
  edges: Link[] | null;
  /** The column for the flows between tiers, if those are drawn instead. */
  flows?: Box;
  branches: BranchBox[];
  bands: BandBox[];
}
