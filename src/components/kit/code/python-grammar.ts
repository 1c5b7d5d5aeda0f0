import { pythonLanguage } from "@codemirror/lang-python";
import type { WarmUps } from "@kit/hooks/use-lazy.ts";

export { pythonLanguage };

export const warmUps: WarmUps = [
  () => pythonLanguage.parser.parse("x = 1"),
  () => pythonLanguage.parser.parse("for n in f(9):\n    if n < 0.5:\n        x, y = [a.b * 2], -n  # n\n".repeat(4)),
];
