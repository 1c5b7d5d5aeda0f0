import { sampleOf } from "@lib/collage/fit.ts";
import { cornerGame } from "@lib/convergence/corner-game.ts";
import { boxAt } from "@lib/geometry/box.ts";
import type { Point } from "@lib/ifs/transform.ts";
import { DIE_CORNERS, oneDieGame, THROWS } from "@lib/worksheets/one-die.ts";
import { Fragment, type JSX } from "preact";
import { Answer, Paper, Plotted, Stipple } from "./paper.tsx";
import type { SheetProps, Worksheet } from "./sheet.ts";

const BOX = { xMin: -6, xMax: 156, yMin: -6, yMax: 136 };
const CORNER_NAMES = ["A: 1 or 2", "B: 3 or 4", "C: 5 or 6"];
const NAMES_AT = DIE_CORNERS.map(([x, y]): Point => [x, y + (y > 0 ? 5 : -5)]);

function Sheet({ seed, answers }: SheetProps): JSX.Element {
  const { throws, start, hops } = oneDieGame(seed);
  const whole = answers ? sampleOf(cornerGame(DIE_CORNERS).transforms, 9000) : [];
  return (
    <>
      <p>
        Start at the ringed corner. Each throw of the die names a corner. Lay a ruler from your latest dot to that
        corner, and make a new dot exactly half way. Use the throws below, and then go on with a die of your own.
      </p>
      <table>
        <tbody>
          {[0, THROWS / 2].map((from) => (
            <Fragment key={from}>
              <tr>
                <th scope="row">Throw</th>
                {throws.slice(from, from + THROWS / 2).map((face, at) => (
                  <td key={at}>{face}</td>
                ))}
              </tr>
              <tr>
                <th scope="row">Corner</th>
                {hops.slice(from, from + THROWS / 2).map(({ n, index }) => (
                  <Answer key={n} shown={answers}>
                    {"ABC".charAt(index)}
                  </Answer>
                ))}
              </tr>
            </Fragment>
          ))}
        </tbody>
      </table>
      <div class="abreast centred">
        <Paper label="A triangle with corners A, B and C" box={BOX} scale={1}>
          {(place) => (
            <>
              <polygon class="medium" points={DIE_CORNERS.map(place).join(" ")} />
              <Stipple grey points={whole.map(place)} />
              <circle class="heavy" r={2.2} cx={place(start)[0]} cy={place(start)[1]} />
              {NAMES_AT.map(place).map(([x, y], at) => (
                <text key={at} x={x} y={y}>
                  {CORNER_NAMES[at]}
                </text>
              ))}
              {answers && (
                <Plotted
                  points={hops.map(({ x, y }) => place([x, y]))}
                  avoid={NAMES_AT.map((at) => boxAt(place(at), 16, 4))}
                />
              )}
            </>
          )}
        </Paper>
      </div>
      <p>Is there a part of the triangle where no dot ever lands? Why?</p>
      {answers && (
        <p class="answer">The middle. Half way to a corner is always inside that corner’s half-size triangle.</p>
      )}
    </>
  );
}

export const oneDie: Worksheet = {
  title: "The triangle game with one die",
  summary: "Go half way to a corner with a ruler, and find the Sierpinski triangle.",
  lesson: 6,
  Sheet,
};
