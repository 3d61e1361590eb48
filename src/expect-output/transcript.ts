import { TapWriter } from "../core/tap-output/tap-writer.js";
import { stripColor } from "../text/color.js";
import { checkRoom } from "../text/limits.js";
import { splitLines } from "../text/pattern.js";

/** One piece of output: a result, a failure's header or a message. */
export interface Chunk {
  /** `todo` is the diagnostics of a TODO, which a script prints on stdout. */
  channel: "out" | "err" | "todo";
  lines: string[];
}

/** TAP that is kept, not printed. */
export interface Transcript {
  writer: TapWriter;
  /** All that has been written so far, without colour. */
  read(): Chunk[];
}

export function createTranscript(): Transcript {
  const chunks: Chunk[] = [];
  const keep = (channel: Chunk["channel"]) => (text: string) => {
    checkRoom(chunks);
    chunks.push({ channel, lines: splitLines(stripColor(text)) });
  };
  const writer = new TapWriter({ out: keep("out"), err: keep("err"), todo: keep("todo") });
  return {
    writer,
    read() {
      writer.flush();
      return chunks;
    },
  };
}
