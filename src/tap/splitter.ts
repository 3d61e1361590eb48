import { LIMITS } from "./limits.js";

const KEPT_OF_LONG_LINE = 100;

/** Takes each line. Of a line past the length limit it gets only the start, with `tooLong` set. */
type LineSink = (raw: string, tooLong: boolean) => void;

/** Cuts text into lines at LF, CRLF or a lone CR, as TAP 14 asks, however the text arrives. */
export class Splitter {
  readonly #sink: LineSink;
  #pending = "";
  /** What to drop if the next text starts with it: a byte-order mark, or the second half of a CRLF. */
  #droppable = "\uFEFF";
  #discarding = false;

  constructor(sink: LineSink) {
    this.#sink = sink;
  }

  write(chunk: string): void {
    if (chunk === "") return;
    const rest = chunk[0] === this.#droppable ? chunk.slice(1) : chunk;
    const text = rest.includes("\r") ? rest.replace(/\r\n?/g, "\n") : rest;
    this.#droppable = rest.endsWith("\r") ? "\n" : "";

    let start = 0;
    for (let end = text.indexOf("\n"); end !== -1; end = text.indexOf("\n", start)) {
      this.#add(text.slice(start, end));
      this.#endLine();
      start = end + 1;
    }
    this.#add(text.slice(start));
  }

  /** Hands over a last line that has no line ending. */
  end(): void {
    if (this.#pending !== "") this.#endLine();
  }

  #add(piece: string): void {
    if (this.#discarding) return;
    if (this.#pending.length + piece.length <= LIMITS.lineLength) {
      this.#pending += piece;
      return;
    }
    const start = (this.#pending + piece.slice(0, KEPT_OF_LONG_LINE)).slice(0, KEPT_OF_LONG_LINE);
    this.#pending = "";
    this.#discarding = true;
    this.#sink(start, true);
  }

  #endLine(): void {
    const line = this.#pending;
    this.#pending = "";
    if (this.#discarding) this.#discarding = false;
    else this.#sink(line, false);
  }
}
