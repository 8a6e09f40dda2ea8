// What internal/site supplies when it bundles.
declare const WORKER_SOURCE: string;
declare const WASM_NAME: string;
declare const RELEASE: string;
declare const ASSETS: string[];

declare module "*.csv" {
  const text: string;
  export default text;
}

/** Go's wasm_exec.js, which defines the class Go. */
declare module "go-runtime" {}

declare class Go {
  importObject: WebAssembly.Imports;
  exited: boolean;
  _scheduledTimeouts: Map<number, number>;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}
