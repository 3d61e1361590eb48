import type { Report } from "./messages.js";

const NOTHING: Buffer = Buffer.alloc(0);

/** One file's part of a stream that many files use in turn: all up to an end mark, which a report follows. */
export class MarkedOutput {
  /** Settles when the mark and its report have come. */
  readonly report: Promise<Report>;
  readonly #mark: Buffer;
  readonly #onOutput: (chunk: Buffer) => void;
  #onReport!: (report: Report) => void;
  /** Bytes that are, or may turn out to be, the mark. */
  #held = NOTHING;

  /** The first character of the mark must not come again in it. */
  constructor(mark: string, onOutput: (chunk: Buffer) => void) {
    this.#mark = Buffer.from(mark);
    this.#onOutput = onOutput;
    this.report = new Promise((resolve) => (this.#onReport = resolve));
  }

  write(chunk: Buffer): void {
    const bytes = this.#held.length > 0 ? Buffer.concat([this.#held, chunk]) : chunk;
    const found = bytes.indexOf(this.#mark);
    const end = found === -1 ? this.#startOfCutMark(bytes) : found;
    this.#held = bytes.subarray(end);
    if (end > 0) this.#onOutput(bytes.subarray(0, end));
    const lineEnd = found === -1 ? -1 : this.#held.indexOf("\n");
    if (lineEnd !== -1)
      this.#onReport(JSON.parse(this.#held.toString("utf8", this.#mark.length, lineEnd)) as Report);
  }

  /** At the end of the stream, hands on what only looked like the start of a mark. */
  flush(): void {
    if (this.#held.length > 0 && this.#held.length < this.#mark.length) this.#onOutput(this.#held);
    this.#held = NOTHING;
  }

  #startOfCutMark(bytes: Buffer): number {
    const start = bytes.lastIndexOf(this.#mark[0] as number);
    const fits = start !== -1 && bytes.subarray(start).equals(this.#mark.subarray(0, bytes.length - start));
    return fits ? start : bytes.length;
  }
}
