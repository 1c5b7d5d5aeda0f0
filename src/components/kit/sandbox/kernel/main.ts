// The script that runs a reader's code, in a worker inside the sandbox. sandbox.ts starts it, and leaves it a port.
import { bootPython, PYTHON_ADDRESS, type Python } from "@kit/code/boot-python.ts";
import type { KernelReply, KernelRequest, PythonParts } from "@lib/notebook/output.ts";
import { pythonCells } from "@lib/running/python-cells.ts";
import { answer, pending, setCells, slide } from "./cells.ts";
import "./globals.ts";
import { painters } from "./painters.ts";
import { python } from "./prepare.ts";
import { p5 } from "./run-script.ts";
import { room } from "./scope.ts";

const { port } = globalThis as unknown as { port: MessagePort };
const post = (message: KernelReply): void => port.postMessage(message);

const wheels: PythonParts["wheels"] = {};
let booting: Promise<Python> | undefined;

async function startPython({ files, modules, wheels: more }: PythonParts): Promise<void> {
  Object.assign(wheels, more);
  const pyodide = await (booting ??= bootPython(files, wheels));
  for (const file of Object.keys(more))
    if ((await pyodide.loadPackage(PYTHON_ADDRESS + file)).length === 0) throw new Error(`${file} did not load.`);
  python.run ??= pythonCells(pyodide, modules, painters);
}

port.onmessage = ({ data: request }: MessageEvent<KernelRequest>) => {
  switch (request.kind) {
    case "cells":
      room.width = request.width;
      return setCells(request, post);
    case "slide":
      return slide(request.id, request.label, request.value);
    case "answer":
      return answer(request.id, request.text);
    case "python":
      return startPython(request).then(
        () => post({ kind: "python", started: true }),
        () => post({ kind: "python", started: false }),
      );
    case "p5":
      return (p5.source = request.source);
    case "ping":
      return post({ kind: "alive", ping: request.ping, idle: pending.size === 0 });
  }
};
