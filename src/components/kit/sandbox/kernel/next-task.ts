/** Unlike a timer of 0, this is never slowed down. */
export function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(0);
  return new Promise((done) => (port1.onmessage = done)).then(() => port1.close());
}
