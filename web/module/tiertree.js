// The JavaScript API. tiertree.d.ts documents it.
import { Runtime } from "./runtime.js";
import { Session } from "./session.js";

/** @import * as Api from "./tiertree.d.ts" */

/** @type {typeof Api.load} */
export async function load({ wasm = new URL(WASM_NAME, import.meta.url) } = {}) {
  const isAddress = typeof wasm === "string" || wasm instanceof URL;
  const runtime = await Runtime.start(isAddress ? await fetchBytes(wasm) : wasm);

  /**
   * Returns a function that asks one question of a session of its own.
   * @template T
   * @param {(session: Session, options?: Api.Options) => Promise<T>} ask
   * @returns {(input: Api.Input, options?: Api.Options) => Promise<T>}
   */
  const once = (ask) => async (input, options) => {
    const session = new Session(runtime, input);
    try {
      return await ask(session, options);
    } finally {
      session.close();
    }
  };
  return {
    version: await runtime.version(),
    explain: once((session, options) => session.explain(options)),
    fit: once((session, options) => session.fit(options)),
    exact: once((session, options) => session.exact(options)),
    score: once((session, options) => session.score(options)),
    apply: once((session, options) => session.apply(options)),
    inspect: once((session, options) => session.inspect(options)),
    validate: once((session, options) => session.validate(options)),
    measure: once((session, options) => session.measure(options)),
    methods: () => runtime.methods(),
    synth: (options) => runtime.synth(options),
    open: (input) => new Session(runtime, input),
  };
}

/**
 * Fetching bytes, rather than compiling a stream, works whatever media type the host gives them.
 * @param {string | URL} address
 * @returns {Promise<ArrayBuffer | Uint8Array>}
 */
async function fetchBytes(address) {
  if (String(address).startsWith("file:") && !("location" in globalThis)) {
    const nodeOnly = "node:fs/promises"; // in a variable, so that bundlers leave it alone
    return (await import(/* webpackIgnore: true */ /* @vite-ignore */ nodeOnly)).readFile(new URL(address));
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} could not be loaded (status ${response.status})`);
  return response.arrayBuffer();
}
