import { expect } from "@playwright/test";
import { readFileSync } from "node:fs";

export const LANGUAGES = ["en", "es", "fr", "de", "pt", "zh", "hi", "ar"];
export const wordsIn = (code) => JSON.parse(readFileSync(`src/content/story/${code}.json`, "utf8"));
export const pathOf = (code) => (code === "en" ? "/story/" : `/${code}/story/`);
export const WORDS = wordsIn("en");
/** In the order that they are told. */
export const BEATS = Object.keys(WORDS.beats).filter((beat) => beat !== "gift");

export const mainButton = (page, beat) => page.getByRole("button", { name: WORDS.beats[beat].button });

/** Waits for a beat's words, and for its picture to be at rest. */
export async function expectBeat(page, beat, words = WORDS) {
  await expect(page.getByRole("status")).toHaveText(`${words.beats[beat].seen} ${words.beats[beat].say}`);
  await expect(page.locator(".story-picture")).toHaveAttribute("aria-busy", "false");
}

/** To be run in a page: the share of the picture that is green, purple and orange, and how far the green's top is to the right of its foot. */
export function coloursOnStage() {
  const canvas = document.querySelector(".story-picture canvas");
  const { data, width } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  const found = { green: 0, purple: 0, orange: 0 };
  const places = [];
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = [data[at], data[at + 1], data[at + 2]];
    const colour =
      blue > green + 40 ? "purple" : red > green + 30 ? "orange" : green > Math.max(90, red + 20) && "green";
    if (colour) found[colour] += 4 / data.length;
    if (colour === "green") places.push(((at / 4) % width) / width);
  }
  return { ...found, lean: places[9] - places.at(-9) };
}

/** Real touches. A place is a share of the way across and down an element, which is the picture unless another is named. */
export async function touchOn(page, element = page.locator(".story-picture")) {
  const session = await page.context().newCDPSession(page);
  const box = await element.boundingBox();
  const send = (type, places) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: places.map(([x, y], id) => ({ id, x: box.x + x * box.width, y: box.y + y * box.height })),
    });
  const finger = {
    down: (...places) => send("touchStart", places),
    move: (...places) => send("touchMove", places),
    up: () => send("touchEnd", []),
    async drag(from, ...places) {
      await finger.down(from);
      for (const place of places) await finger.move(place);
      await finger.up();
    },
  };
  return finger;
}
