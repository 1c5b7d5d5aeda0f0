const sources = import.meta.glob<string>("./python/**/*.py", { query: "?raw", import: "default", eager: true });

/** The text of each file in python/, by its path there. */
export const PYTHON_MODULES: Record<string, string> = Object.fromEntries(
  Object.entries(sources).map(([path, source]) => [path.slice("./python/".length), source]),
);
