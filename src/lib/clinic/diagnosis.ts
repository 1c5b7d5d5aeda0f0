import type { PresetKey } from "../ifs/presets.ts";
import type { System } from "../ifs/system.ts";
import type { Point } from "../ifs/transform.ts";
import { judgePoints } from "./judge-points.ts";

export interface Finding {
  text: string;
  line?: number;
}

export interface Diagnosis {
  verdict: string;
  /** Whether the verdict comes from running a program, from reading one, or from points that were given. */
  how: "ran" | "read" | "points";
  /** It is the known system, with no differences, and enough was checked to say so. */
  clean: boolean;
  /** In the known system's coordinates, if there is one. */
  system?: System;
  known?: PresetKey;
  /** For each transform, the known one that it stands for, or −1. */
  partners?: number[];
  differences: Finding[];
  /** How it was examined, doubts, and what could not be checked. */
  notes: Finding[];
}

/** What can be said of some points, in the order in which they were made. */
export function diagnosePoints(points: readonly Point[]): Diagnosis {
  return judgePoints(points, { how: "points" }).diagnosis;
}
