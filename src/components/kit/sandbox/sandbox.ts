import { replySchema, type KernelReply, type KernelRequest } from "@lib/notebook/output.ts";
import * as v from "valibot";

/*
 * A notebook's code runs in a worker, so that it can be stopped. The worker is in a frame with no origin, so it has no
 * way to the site's storage, and the frame's policy lets it load nothing from any network.
 */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data:; worker-src data:";
const WORKER = "onmessage = ({ data, ports }) => { onmessage = null; self.port = ports[0]; (0, eval)(data); }";
const FRAME = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><script>
onmessage = ({ source, data, ports }) => {
  if (source !== parent) return;
  const worker = new Worker("data:text/javascript," + encodeURIComponent(${JSON.stringify(WORKER)}), { type: "module" });
  worker.onerror = (event) => event.preventDefault();
  worker.postMessage(data, [ports[0]]);
};
</script>`;

export interface Sandbox {
  /** Requests wait until the kernel has started. */
  send(request: KernelRequest): void;
  close(): void;
}

export function openSandbox(onReply: (reply: KernelReply) => void, onFailure: () => void): Sandbox {
  const { port1: port, port2: kernelPort } = new MessageChannel();
  const frame = Object.assign(document.createElement("iframe"), {
    srcdoc: FRAME,
    hidden: true,
    title: "The notebook’s code",
  });
  frame.setAttribute("sandbox", "allow-scripts");
  const loaded = new Promise((done) => frame.addEventListener("load", done));
  Promise.all([import("virtual:notebook-kernel"), loaded]).then(
    ([kernel]) => frame.contentWindow?.postMessage(kernel.default, "*", [kernelPort]),
    onFailure,
  );
  document.body.append(frame);
  port.onmessage = ({ data }) => {
    const reply = v.safeParse(replySchema, data);
    if (reply.success) onReply(reply.output);
  };
  return {
    send: (request) => port.postMessage(request),
    close() {
      port.close();
      frame.remove();
    },
  };
}
