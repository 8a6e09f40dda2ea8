// How many workers the checks may have.

/** Past this, the longest single check sets the time anyway. */
const MOST_WORKERS = 6;
/** The page takes at most this share of the machine's memory. */
const MEMORY_SHARE = 0.25;
/** Gigabytes to assume where the browser does not tell. */
const USUAL_MEMORY = 4;
/** Upper estimates of a worker's bytes: for the solver, for each edge, and for each byte of the files. */
const FOOTPRINT = { solver: 110e6, edge: 400, input: 4 };

/**
 * @param {{edges: number, bytes: number}} network
 * @param {{hardwareConcurrency?: number, deviceMemory?: number}} machine
 */
export function poolSize({ edges, bytes }, { hardwareConcurrency: cores = 2, deviceMemory = USUAL_MEMORY }) {
  const footprint = FOOTPRINT.solver + FOOTPRINT.edge * edges + FOOTPRINT.input * bytes;
  const byMemory = Math.floor((MEMORY_SHARE * deviceMemory * 2 ** 30) / footprint) - 1; // less the figure's worker
  const byCores = cores > 2 ? cores - 1 : cores; // the page is mostly idle, but gets a core where there are several
  return Math.max(1, Math.min(MOST_WORKERS, byCores, byMemory));
}
