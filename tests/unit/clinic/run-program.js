import { rolls } from "../../../src/lib/ifs/random.ts";

/* Really runs a program that calls plot(x, y), with seeded dice, and gives x, y, x, y… */

export function runJavascript(source, seed) {
  const [rollAt, drawn] = [rolls(seed), []];
  let n = 0;
  const seeded = Object.assign(Object.create(Math), { random: () => rollAt(n++) });
  new Function("plot", "Math", source)((x, y) => drawn.push(x, y), seeded);
  return Float64Array.from(drawn);
}

export function runPython(pyodide, source, seed) {
  const drawn = pyodide.runPython(`
import json, random
random.seed(${seed})
drawn = []
try:
    exec(${JSON.stringify(source)}, {"plot": lambda x, y: drawn.extend((float(x), float(y)))})
except (OverflowError, ValueError):
    pass  # A point that has run away cannot be rounded.
json.dumps([str(value) for value in drawn])`);
  return Float64Array.from(JSON.parse(drawn), Number);
}
