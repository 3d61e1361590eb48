import { NO_PLAN_MESSAGE } from "../../core/ending.js";
import type { TapLine } from "../../tap/events.js";
import { announcesSubtest } from "../../tap/grammar.js";

const STRUCTURE = new Set(["version", "plan", "pragma", "brace", "blank"]);
// The closing words of Test::More and Proofmark, and of node-tap.
const SUMMARY = /^(Looks like you failed \d+ tests? of \d+\.|\{ total: \d+(, \w+: \d+)* \}|time=[\d.]+m?s)$/;
// The tallies of tape, Mocha and node:test.
const TALLY = /^(ok|(tests|suites|pass|fail|cancelled|skip|skipped|todo|duration_ms) +[\d.]+)$/;

/** The lines that a producer puts around its results, and that therefore need no declaration. */
export function framingOf(
  lines: readonly TapLine[],
  inSubtest: ReadonlySet<TapLine>,
  titles: readonly string[],
): Set<TapLine> {
  const isStructure = (line: TapLine): boolean =>
    STRUCTURE.has(line.kind) ||
    (inSubtest.has(line) &&
      (line.kind === "test" || announcesSubtest(line) || SUMMARY.test(commentOf(line))));
  return new Set([
    ...lines.filter(isStructure),
    ...yamlBlocks(lines),
    ...tapeTitles(lines, titles),
    ...ending(lines),
  ]);
}

/** The lines of every YAML block that has its end. */
function yamlBlocks(lines: readonly TapLine[]): TapLine[] {
  const blocks: TapLine[][] = [];
  let block: TapLine[] = [];
  for (const line of lines) {
    if (line.kind === "test") block = [];
    if (line.kind !== "yaml") continue;
    block.push(line);
    if (line.text.trimEnd() === block[0]?.text.trimEnd().replace("---", "...")) blocks.push(block);
  }
  return blocks.flat();
}

/** For each title in turn, the next comment that states it. */
function tapeTitles(lines: readonly TapLine[], titles: readonly string[]): TapLine[] {
  const found: TapLine[] = [];
  for (const line of lines) {
    const title = titles[found.length]?.replace(/\s+/g, " ");
    if (title === undefined || line.kind !== "comment") continue;
    const marked = /^(SKIP|TODO) /.test(line.comment) && line.comment.slice("SKIP ".length).startsWith(title);
    if (marked || line.comment.trim() === title.trim()) found.push(line);
  }
  return found;
}

/** The summary after the last result. A lone `# ok` or `# pass 1` is a diagnostic, not a tally. */
function ending(lines: readonly TapLine[]): TapLine[] {
  const tail = lines.slice(lines.findLastIndex((line) => line.kind === "test") + 1);
  const comments = tail.map(commentOf);
  const tallies = comments.findIndex(
    (comment, index) => /^tests \d+$/.test(comment) && TALLY.test(comments[index + 1] ?? ""),
  );
  return tail.filter((line, index) => {
    const comment = commentOf(line);
    return (
      comment === NO_PLAN_MESSAGE ||
      SUMMARY.test(comment) ||
      (tallies !== -1 && index >= tallies && TALLY.test(comment))
    );
  });
}

function commentOf(line: TapLine): string {
  return line.kind === "comment" ? line.comment : "";
}
