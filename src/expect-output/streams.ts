import { type DeclaredLine, headerLine } from "./lines.js";
import type { Chunk } from "./transcript.js";

/** Something for each of the two streams. */
export type Streams<Value> = Record<"out" | "err", Value>;

/** What one stream should hold, and what it does. */
export interface Stream {
  declared: DeclaredLine[];
  got: string[];
}

const HEADER = /^ *# {3}Failed (\(TODO\) )?test /;
const PLACE = / at .+ line \d+\.$/;

/** Deals the output to the two streams, and spells out each `testFail` as the header that it stands for. */
export function pairUp(
  declared: Streams<readonly DeclaredLine[]>,
  chunks: readonly Chunk[],
): Streams<Stream> {
  const out: Stream = { declared: [...declared.out], got: [] };
  const err: Stream = { declared: [...declared.err], got: [] };
  for (const { channel, lines } of chunks) {
    for (const [index, line] of lines.entries()) {
      const claimed = channel === "todo" && !awaits(out, line) && next(err)?.diagnostic;
      const stream = channel === "err" || claimed ? err : out;
      if (index === 0 && HEADER.test(line) && !awaits(stream, line)) spellOutHeader(stream, lines);
      stream.got.push(line);
    }
  }
  return { out, err };
}

// The name is the failure's own, and the place is the declared one, so that only a wrong place differs.
function spellOutHeader({ declared, got }: Stream, header: readonly string[]): void {
  const index = declared.findIndex(
    (line, at) => line.failureAt !== undefined && !line.matches(got[at] ?? ""),
  );
  const { failureAt: place, headerStart = "" } = declared[index] ?? {};
  const last = header.at(-1) ?? "";
  if (place === undefined || !PLACE.test(last) || !header[0]?.startsWith(headerStart)) return;
  const lines = [...header.slice(0, -1), last.replace(PLACE, () => ` at ${place}.`)];
  declared.splice(index, 1, ...lines.map(headerLine));
}

function awaits(stream: Stream, line: string): boolean {
  return next(stream)?.matches(line) === true;
}

function next({ declared, got }: Stream): DeclaredLine | undefined {
  return declared[got.length];
}
