import type { Difference } from "../capture/compare.js";
import { alignLines, showDiff } from "../text/diff.js";
import { indent } from "../text/pattern.js";
import { differOnlyInSpace, escapeSpace } from "../text/space.js";
import { color } from "./color.js";
import type { Stream } from "./streams.js";

/** How a stream differs from its declaration: not at all, or by one diff under the stream's name. */
export function compareStream(title: "STDOUT" | "STDERR", { declared, got }: Stream): Difference[] {
  if (got.length === declared.length && got.every((line, index) => declared[index]?.matches(line))) return [];

  const aligned = alignLines(declared, got, (expected, line) => expected.matches(line));
  // A pattern that matched stands as its line, or the runner's own diff would mark it.
  const side = (other: string): string[] =>
    aligned.filter(({ mark }) => mark !== other).map(({ text }) => text);
  const [expected, actual] = [side("+").join("\n"), side("-").join("\n")];
  const style = {
    color: color(),
    escape: !color() && differOnlyInSpace(expected, actual) ? escapeSpace : undefined,
  };
  return [
    {
      text: `${title} is not as declared:\n${indent(showDiff(aligned, style), "  ")}`,
      comparison: { actual, expected },
    },
  ];
}
