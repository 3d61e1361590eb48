import { readFileSync } from "node:fs";
import type { Frame } from "../text/frames.js";

const FILES_KEPT = 20;
const cache = new Map<string, readonly string[]>();

/** The frames above Proofmark's own. Those below belong to whoever called Proofmark. */
export function innerFrames(frames: readonly Frame[]): readonly Frame[] {
  const edge = frames.findIndex(({ owner }) => owner === "proofmark");
  return edge === -1 ? frames : frames.slice(0, edge);
}

/** A frame's line of source, split at its column. Both parts are empty if it cannot be read. */
export function sourceAt({ file, line, text }: Frame): { before: string; after: string } {
  const column = Number(/:(\d+)\)?$/.exec(text)?.[1]);
  const source = linesOf(file)[line - 1] ?? "";
  return { before: source.slice(0, column - 1), after: source.slice(column - 1) };
}

/** The lines of a file, or none if it cannot be read. */
export function linesOf(file: string): readonly string[] {
  let lines = cache.get(file);
  if (lines) return lines;
  try {
    lines = readFileSync(file, "utf8").split("\n");
  } catch {
    lines = [];
  }
  if (cache.size === FILES_KEPT) cache.clear();
  cache.set(file, lines);
  return lines;
}
