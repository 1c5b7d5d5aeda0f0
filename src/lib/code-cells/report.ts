export interface Outcome {
  correct: boolean;
  message: string;
  /** The line of the cell that is to blame. */
  line?: number;
}

/** What a run says as it goes. */
export type Report = { kind: "started" } | { kind: "output"; line: string } | { kind: "outcome"; outcome: Outcome };

const MOST_OUTPUT = 50;
const LONGEST_LINE = 200;

type OnLine = (report: Report & { kind: "output" }) => void;

/** Takes text in any pieces, and passes it on in lines until there have been enough. Long lines are wrapped. */
function writer(report: OnLine): { write(text: string): void; finish(): void } {
  let [lines, pending] = [0, ""];
  const send = (length: number, skip = 0): void => {
    const line = lines++ < MOST_OUTPUT ? pending.slice(0, length) : `… Output is cut after ${MOST_OUTPUT} lines.`;
    report({ kind: "output", line });
    pending = lines > MOST_OUTPUT ? "" : pending.slice(length + skip);
  };
  return {
    write(text) {
      if (lines <= MOST_OUTPUT) pending += text;
      for (;;) {
        const end = pending.indexOf("\n");
        if (end >= 0 && end <= LONGEST_LINE) send(end, 1);
        else if (pending.length > LONGEST_LINE) send(LONGEST_LINE);
        else return;
      }
    },
    finish() {
      if (pending) send(pending.length);
    },
  };
}

/** Runs something that writes to a stream. A last line with no end is passed on too. */
export function withOutput<Result>(report: OnLine, run: (write: (text: string) => void) => Result): Result {
  const { write, finish } = writer(report);
  try {
    return run(write);
  } finally {
    finish();
  }
}

/** Passes on what a program prints a line at a time. */
export function printer(report: OnLine): (text: string) => void {
  const { write } = writer(report);
  return (text) => write(`${text}\n`);
}
