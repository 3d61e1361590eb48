import type { Writable } from "node:stream";
import type { WriteStream } from "node:tty";
import { Spool } from "./spool.js";
import { StatusLine } from "./status-line.js";

const BATCH_CHARACTERS = 64 * 1024;

/** Where a report goes. Text keeps its order across both streams, and waits for a slow reader. */
export interface Output {
  /** Whether stdout is a terminal on which a line can be redrawn. */
  readonly isTerminal: boolean;
  /** The width of the terminal, or 80. */
  readonly columns: number;
  /** Writes to stdout. */
  write(text: string): void;
  /** Writes to stderr. */
  writeError(text: string): void;
  /** Shows one line that is wiped before any other text. `""` wipes it. Does nothing in a pipe. */
  status(text: string): void;
}

/** An {@link Output} on two streams. A slow reader never holds the tests up, so it cannot cause a timeout. */
export class StreamOutput implements Output {
  readonly isTerminal: boolean;
  /** Why stdout took no more text. */
  failure: NodeJS.ErrnoException | undefined;
  onFailure: (() => void) | undefined;
  readonly #streams: readonly [Writable, Writable];
  readonly #status: StatusLine;
  readonly #broken = new Set<Writable>();
  /** Each text starts with the index of its stream. */
  readonly #waiting = new Spool();
  #batch: string | undefined;
  #unfinishedWrites = 0;
  #onIdle: (() => void) | undefined;

  constructor(stdout: Writable, stderr: Writable) {
    this.#streams = [stdout, stderr];
    this.#status = new StatusLine(stdout, stderr);
    this.isTerminal = Boolean((stdout as Partial<WriteStream>).isTTY) && process.env.TERM !== "dumb";
  }

  get columns(): number {
    return (this.#streams[0] as Partial<WriteStream>).columns || 80;
  }

  write(text: string): void {
    if (this.#batch === undefined) return this.#send(0, text);
    this.#batch += text;
    if (this.#batch.length > BATCH_CHARACTERS) this.#flush();
  }

  writeError(text: string): void {
    this.#flush();
    this.#send(1, text);
  }

  status(text: string): void {
    if (!this.isTerminal || this.failure) return;
    this.#flush();
    if (text === "") this.#status.wipe();
    else this.#status.show(text);
  }

  /** Joins what `work` writes into few system calls. */
  batch(work: () => void): void {
    this.#batch ??= "";
    try {
      work();
    } finally {
      this.#flush();
      this.#batch = undefined;
    }
  }

  /** Settles when the readers have taken everything, or have gone. */
  async drained(): Promise<void> {
    this.#status.wipe();
    if (this.#unfinishedWrites > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
  }

  #flush(): void {
    if (!this.#batch) return;
    this.#send(0, this.#batch);
    this.#batch = "";
  }

  #send(index: 0 | 1, text: string): void {
    if (text === "") return;
    this.#waiting.push(`${index}${text}`);
    this.#pump();
  }

  #pump(): void {
    while (!this.#waiting.isEmpty && !this.#isBlocked()) {
      const text = this.#waiting.shift() as string;
      const stream = this.#streams[Number(text[0])] as Writable;
      if (this.#broken.has(stream)) continue;
      this.#unfinishedWrites++;
      stream.write(text.slice(1), (error) => this.#afterWrite(stream, error));
    }
  }

  /** Both streams may be one pipe, so neither is written while the other is half way through a text. */
  #isBlocked(): boolean {
    const unfinished = this.#unfinishedWrites;
    // A stream keeps each callback until the next tick, even when it has written at once.
    return unfinished > 16 || (unfinished > 0 && this.#streams.some((stream) => stream.writableLength > 0));
  }

  #afterWrite(stream: Writable, error: Error | null | undefined): void {
    this.#unfinishedWrites--;
    if (error && !this.#broken.has(stream)) {
      this.#broken.add(stream);
      // The same error follows as an event, which would end the process with a stack trace.
      stream.on("error", () => undefined);
      if (stream === this.#streams[0]) this.failure = error;
      if (this.failure) this.onFailure?.();
    }
    this.#pump();
    if (this.#unfinishedWrites === 0) this.#onIdle?.();
  }
}
