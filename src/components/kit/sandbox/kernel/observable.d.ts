/** As much of Observable's runtime as is used here. It comes with no types. */
declare module "@observablehq/runtime" {
  export interface Observer {
    pending?(): void;
    fulfilled?(value: unknown): void;
    rejected?(error: unknown): void;
  }
  export interface Variable {
    define(name: string, inputs: readonly string[], definition: (...inputs: never[]) => unknown): Variable;
    delete(): Variable;
  }
  export class Runtime {
    constructor(builtins: Record<string, () => unknown>);
    module(): { variable(observer: Observer): Variable };
  }
}

declare module "virtual:notebook-kernel" {
  /** kernel/main.ts and all that it imports, as one script. */
  const source: string;
  export default source;
}

declare module "p5-file?url" {
  const address: string;
  export default address;
}
