/** Unlike a timer of 0, this is never slowed down. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((done) => (port1.onmessage = done)).then(() => port1.close());
}

const waiting: { place: number; start(): void }[] = [];

function startFirst(): void {
  waiting.sort((one, other) => one.place - other.place);
  waiting.shift()?.start();
  if (waiting.length > 0) void nextTask().then(startFirst);
}

/** Cells start from the top down, each in a task of its own. So those above one that hangs have given their results. */
export function turnOf(place: number): Promise<void> {
  return new Promise((start) => {
    if (waiting.push({ place, start }) === 1) void nextTask().then(startFirst);
  });
}
