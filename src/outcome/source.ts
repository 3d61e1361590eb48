import { readFileSync } from "node:fs";
import type { Frame } from "../text/frames.js";

/** The frames above Proofmark's own. Those below belong to whoever called Proofmark. */
export function innerFrames(frames: readonly Frame[]): readonly Frame[] {
  const edge = frames.findIndex(({ owner }) => owner === "proofmark");
  return edge === -1 ? frames : frames.slice(0, edge);
}

/** A frame's line of source, split at its column. Both parts are empty if it cannot be read. */
export function sourceAt({ file, line, text }: Frame): { before: string; after: string } {
  const column = Number(/:(\d+)\)?$/.exec(text)?.[1]);
  try {
    const source = readFileSync(file, "utf8").split("\n")[line - 1] ?? "";
    return { before: source.slice(0, column - 1), after: source.slice(column - 1) };
  } catch {
    return { before: "", after: "" };
  }
}
