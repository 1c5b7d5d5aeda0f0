import type { Picture, Recorder } from "@lib/running/recorder.ts";
import { MARK, Scene } from "@lib/running/scene.ts";
import { painters } from "./painters.ts";

const STYLE = [MARK.style, 0.8, 0x2e7d32ff];

type Plot = (x: number, y: number) => void;

const plots = new WeakMap<Recorder, Plot>();

function newPlot(recorder: Recorder): Plot {
  const scene = new Scene({ width: 400, height: 400, limits: [], axes: true, equal: true });
  const paint = painters.scene(scene);
  let picture: Picture | undefined;
  let marks = [...STYLE];
  const render = (): ReturnType<typeof paint> => {
    scene.add(Float64Array.from(marks));
    marks = [...STYLE];
    return paint();
  };
  return (x, y) => {
    if (typeof x !== "number" || typeof y !== "number") throw new TypeError("plot(x, y) needs two numbers");
    marks.push(MARK.dot, x, y);
    picture ??= recorder.add({ yDown: false, render });
    picture.point(x, y);
    picture.drew(1);
  };
}

/** The plot(x, y) of the lesson on writing the game. */
export function plotFor(recorder: Recorder): Plot {
  const plot = plots.get(recorder) ?? newPlot(recorder);
  plots.set(recorder, plot);
  return plot;
}
