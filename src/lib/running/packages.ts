/** One of Pyodide's wheels that a host has put on the site. */
export interface Package {
  name: string;
  file: string;
  imports: string[];
  depends: string[];
}

export const PACKAGES_FOLDER = "python-packages";

/** The packages that these imports need, each after those that it depends on. */
export function packagesFor(imports: readonly string[], offered: readonly Package[]): Package[] {
  const needed = new Set<Package>();
  const seen = new Set<Package>();
  const add = (each: Package): void => {
    if (seen.has(each)) return;
    seen.add(each);
    offered.filter(({ name }) => each.depends.includes(name)).forEach(add);
    needed.add(each);
  };
  offered.filter((each) => each.imports.some((name) => imports.includes(name))).forEach(add);
  return [...needed];
}
