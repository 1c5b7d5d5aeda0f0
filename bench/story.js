import { median } from "./instruments.js";

const PHONE = { viewport: { width: 390, height: 664 }, deviceScaleFactor: 3, hasTouch: true, isMobile: true };
const CONNECTION = { offline: false, latency: 100, downloadThroughput: 4e6 / 8, uploadThroughput: 1e6 / 8 };

async function slowPhone(newPage) {
  const page = await newPage(PHONE);
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
  return { page, session };
}

/** Presses the button on every frame until the page takes notice, and notes when the hop has been drawn. */
function pressAtOnce() {
  window.answered = (async () => {
    Element.prototype.setPointerCapture = () => {};
    while (!document.querySelector(".story-counter")?.textContent) {
      document.querySelector(".story-main")?.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
      await new Promise(requestAnimationFrame);
    }
    await new Promise(requestAnimationFrame);
    return performance.now();
  })();
}

async function firstVisit(newPage) {
  const { page, session } = await slowPhone(newPage);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", CONNECTION);
  await page.addInitScript(pressAtOnce);
  await page.goto("/story/");
  const time = await page.evaluate(() => window.answered);
  await page.waitForTimeout(1000);
  const bytes = await page.evaluate(() =>
    [...performance.getEntriesByType("navigation"), ...performance.getEntriesByType("resource")].reduce(
      (total, { transferSize }) => total + transferSize,
      0,
    ),
  );
  await page.close();
  return { time, bytes };
}

/** Counts the pictures that differ from the one before, for two seconds. With `circling`, a finger goes round and round. */
async function picturesWhile(circling) {
  const picture = document.querySelector(".story-picture");
  const { x, y, width, height } = picture.getBoundingClientRect();
  const { putImageData } = CanvasRenderingContext2D.prototype;
  let [pictures, last] = [0, undefined];
  CanvasRenderingContext2D.prototype.putImageData = function (image, ...place) {
    const words = new Int32Array(image.data.buffer);
    let hash = 0;
    for (let at = 0; at < words.length; at += 397) hash = (Math.imul(hash, 31) + words[at]) | 0;
    if (hash !== last) pictures++;
    last = hash;
    putImageData.call(this, image, ...place);
  };
  const began = performance.now();
  for (let frame = 0; performance.now() - began < 2000; frame++) {
    const [clientX, clientY] = [
      x + width / 2 + 70 * Math.sin(frame / 9),
      y + height / 2 + 70 - 70 * Math.cos(frame / 9),
    ];
    if (circling) picture.dispatchEvent(new PointerEvent("pointermove", { pointerId: 1, clientX, clientY }));
    await new Promise(requestAnimationFrame);
  }
  CanvasRenderingContext2D.prototype.putImageData = putImageData;
  return (1000 * pictures) / (performance.now() - began);
}

/** For each gesture: its card, how many beats to go on from there, and whether a finger is down and moving. */
const GESTURES = {
  "Pulling it apart": { card: 3, beats: 0, finger: "circling" },
  "Copying a doodle": { card: 4, beats: 4 },
  Diving: { card: 5, beats: 0, finger: "still" },
  "Pulling the tip": { card: 6, beats: 0, finger: "circling" },
};

export async function* measure(newPage) {
  const visits = [];
  for (let visit = 0; visit < 5; visit++) visits.push(await firstVisit(newPage));
  yield ["The first card answers a touch", `${median(visits.map(({ time }) => time)).toFixed(0)} ms`];
  yield ["All that the page fetches", `${(visits[0].bytes / 1000).toFixed(0)} kB`];

  const { page } = await slowPhone(newPage);
  await page.goto("/story/");
  const atRest = () => page.waitForTimeout(200).then(() => page.waitForSelector('.story-picture[aria-busy="false"]'));
  for (const [name, { card, beats, finger }] of Object.entries(GESTURES)) {
    const rates = [];
    for (let round = 0; round < 3; round++) {
      await page.getByRole("button", { name: `Card ${card} of 7` }).click();
      for (let beat = 0; beat < beats; beat++) await atRest().then(() => page.keyboard.press("PageDown"));
      // The rounds of copying are measured once they are many.
      await (finger ? atRest() : page.waitForTimeout(2500));
      if (finger)
        await page
          .locator(".story-picture")
          .hover()
          .then(() => page.mouse.down());
      rates.push(await page.evaluate(picturesWhile, finger === "circling"));
      if (finger) await page.mouse.up();
    }
    yield [`${name}: new pictures a second`, median(rates).toFixed(0)];
  }
  await page.close();
}
