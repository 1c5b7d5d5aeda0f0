import { expect, test } from "vitest";
import { figuresIn } from "../../../src/build/find-figures.ts";

const GOOD = 'id="one" title="One" caption="c" alt="a"';
const figure = (attributes = GOOD, inside = "<One client:soon />") =>
  `<Figure ${attributes}>\n  ${inside}\n</Figure>\n\n`;

test("figures are found whatever the order and quoting of their attributes, and wherever they are nested", () => {
  const second = figure(`alt="a > b" caption={pair(1)}\n  title='Say "two"' id='two'`);
  expect(figuresIn(`${figure()}$\\frac{a}{<b}$\n\n<Aside title="More">\n${second}</Aside>`, 3)).toEqual([
    { id: "one", number: "3.1", title: "One", goals: [], folded: false },
    { id: "two", number: "3.2", title: 'Say "two"', goals: [], folded: true },
  ]);
});

const scene = (inside) => `<Scene>\n\n${inside}\n\n</Scene>\n\n`;
const goal = (name) => `<Goal name="${name}" task="Go up.">\n  You went up.\n</Goal>\n\n`;

test("a goal belongs to the figure of its scene, whether it comes before it or after", () => {
  const source =
    scene(goal("first") + figure() + goal("second")) + scene(figure(GOOD.replace("one", "two")) + goal("third"));
  expect(figuresIn(source, 1).map(({ goals }) => goals)).toEqual([["first", "second"], ["third"]]);
});

test("a tag in a listing or a comment is not a figure", () => {
  expect(figuresIn(`~~~\n${figure()}~~~\n\n{/* <Figure ${GOOD}> */}\n\n\`<Figure ${GOOD}>\``, 1)).toEqual([]);
});

test.each([
  [scene(`${figure()}<Afterwards>\n  So.\n</Afterwards>`), "straight after the <Goal>"],
  [figure(GOOD.replace('id="one"', "id={name}")), 'needs id="…", as plain text'],
  [figure(GOOD.replace('title="One"', "")), 'needs title="…"'],
  [figure(GOOD.replace('alt="a"', "")), 'needs alt="…"'],
  [figure(GOOD.replace("caption", "captoin")), "no attribute captoin"],
  [figure(GOOD.replace("one", "One two")), "only a to z"],
  [figure() + figure(), 'Figure 1.2 cannot be built. An earlier figure has the id "one"'],
  [figure(GOOD, "Only words"), "must hold one component"],
  [figure(GOOD, "<One />"), "Write <One client:soon />"],
  [`See <Figure ${GOOD}><One client:soon /></Figure> here.`, "inside a paragraph"],
  [scene("Only words"), "<Scene> number 1 cannot be built. It has 0 figures"],
  [scene(figure() + figure(GOOD.replace("one", "two"))), "It has 2 figures"],
  [scene(figure() + scene(figure(GOOD.replace("one", "two")))), "Close it with </Scene>"],
  [scene(figure() + "Words.\n\n".repeat(40)), "Make two scenes"],
  [figure() + goal("up"), "must be inside the <Scene>"],
  [scene(figure() + goal("up") + goal("up")), 'An earlier goal has the name "up"'],
  [scene(`${figure()}<Goal name="up" task="Go up." />`), "say what has just happened"],
  [scene(`${figure()}<Goal name="up">Done.</Goal>`), 'needs task="…"'],
])("misuse %# gets its hint", (source, hint) => {
  expect(() => figuresIn(source, 1)).toThrow(hint);
});
