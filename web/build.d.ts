// What internal/site supplies when it bundles.
declare const WORKER_SOURCE: string;
declare const WASM_NAME: string;
declare const RELEASE: string;
declare const ASSETS: string[];
declare const MANUAL: string[];

declare module "*.csv" {
  const text: string;
  export default text;
}

declare module "*/report.css" {
  const text: string;
  export default text;
}

/** Go's wasm_exec.js. */
declare module "go-runtime" {
  export interface Go {
    importObject: WebAssembly.Imports;
    exited: boolean;
    _scheduledTimeouts: Map<number, number>;
    exit: (code: number) => void;
    run(instance: WebAssembly.Instance): Promise<void>;
  }

  /** Returns a loader that, like the program it runs, takes `globals` for the global object. */
  export function newGo(globals: object): Go;
}
