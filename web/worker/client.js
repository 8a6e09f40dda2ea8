// The page's handle on a worker. A busy worker cannot be interrupted, so stopping means ending it;
// the next request starts another and sends the files again.
import { fault } from "../module/fault.js";

/** @import { Analysis, LoadedFile, Progress } from "./types.d.ts" */
/** @typedef {(progress: Progress & {provisional?: Analysis}) => void} OnProgress */
/** @typedef {{resolve(value: any): void, reject(error: Error): void, onProgress?: OnProgress}} Pending */

/** A browser compiles a response of no other type, and not every host gives it. */
const WASM_TYPE = "application/wasm";

/** @type {Promise<WebAssembly.Module> | undefined} */
let solver;
/** @type {string | undefined} */
let workerAddress;

/**
 * Returns the solver, compiled once for all workers, so that each gains from the code that the browser
 * optimised for another. A page that stays open thus never meets the solver of a later release.
 */
function loadSolver() {
  solver ??= solverResponse()
    .then((response) => WebAssembly.compileStreaming(response)) // which keeps the bytes off the page's thread
    .catch((error) => {
      solver = undefined;
      throw fault("crashed", `The solver could not be loaded (${error.message}).`);
    });
  return solver;
}

/** Fetches the solver, from the host or from within the one-file page. */
async function solverResponse() {
  const holder = /** @type {HTMLElement} */ (document.getElementById("solver"));
  if (!holder.dataset.url) {
    const text = atob(holder.textContent ?? "");
    const packed = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
    return asWasm(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")));
  }
  const response = await fetch(holder.dataset.url);
  if (!response.ok) throw new Error(`status ${response.status}`);
  return response.headers.get("content-type") === WASM_TYPE ? response : asWasm(response.body);
}

/** @param {ReadableStream | null} bytes */
const asWasm = (bytes) => new Response(bytes, { headers: { "content-type": WASM_TYPE } });

export class Client {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {LoadedFile[] | undefined} */
  #files;
  /** In the order of asking, which is also that of the answers. @type {Pending[]} */
  #pending = [];
  /** Tells a request that waited for the solver whether it was cancelled meanwhile. */
  #stops = 0;
  #isRetired = false;

  /** Whether the worker that answered last is still there, with its ranking. */
  get alive() {
    return this.#worker !== undefined;
  }

  /**
   * @param {LoadedFile[]} files sent only if the worker lacks them
   * @param {string} task
   * @param {unknown} argument
   * @param {OnProgress} [onProgress]
   * @returns {Promise<any>}
   */
  async ask(files, task, argument, onProgress) {
    const stops = this.#stops;
    // A worker that is there gets the request at once, and so works while the page draws.
    const module = this.#worker ? undefined : await loadSolver();
    if (stops !== this.#stops) throw fault("cancelled", "Cancelled.");
    const message = {
      task,
      argument,
      wasm: this.#worker ? undefined : module,
      files: files === this.#files ? undefined : files,
    };
    this.#worker ??= this.#spawn();
    this.#worker.postMessage(message);
    this.#files = files;
    return new Promise((resolve, reject) => this.#pending.push({ resolve, reject, onProgress }));
  }

  /** Ends the worker, and rejects every open request. */
  stop(reason = fault("cancelled", "Cancelled.")) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#files = undefined;
    this.#stops++;
    for (const request of this.#pending.splice(0)) request.reject(reason);
  }

  /** Ends the worker once it has answered the open requests. */
  retire() {
    this.#isRetired = true;
    if (this.#pending.length === 0) this.stop();
  }

  #spawn() {
    // A worker from a blob runs under the page's security policy, and works from file:// too.
    workerAddress ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    const worker = new Worker(workerAddress);
    worker.onmessage = ({ data }) => {
      if (worker !== this.#worker) return;
      if (data.progress) return this.#pending[0]?.onProgress?.(data.progress);
      const request = this.#pending.shift();
      if (this.#isRetired) this.retire();
      if (!data.fault) return request?.resolve(data.value);
      request?.reject(fault(data.fault.code, data.fault.message, { file: data.fault.file }));
      if (data.fault.code === "crashed" || data.fault.code === "internal") this.stop();
    };
    worker.onerror = worker.onmessageerror = (/** @type {Event} */ event) => {
      event.preventDefault();
      if (worker === this.#worker) this.stop(fault("crashed", "The solver stopped unexpectedly."));
    };
    return worker;
  }
}
