import { fileURLToPath } from "node:url";
import type { Plugin } from "vite";
import { standaloneScript } from "./standalone-script.ts";

const NAME = "virtual:notebook-kernel";
const ENTRY = fileURLToPath(new URL("../components/kit/sandbox/kernel/main.ts", import.meta.url));

/** The notebook's sandbox can load no file, so the page is given the kernel's whole script as text, to pass in. */
export const notebookKernel: Plugin = {
  name: "notebook-kernel",
  resolveId: (name) => (name === NAME ? `\0${NAME}` : undefined),
  async load(id) {
    if (id !== `\0${NAME}`) return undefined;
    return `export default ${JSON.stringify(this.environment.name === "client" ? await standaloneScript(ENTRY) : "")};`;
  },
};
