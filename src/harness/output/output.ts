import type { Writable } from "node:stream";
import type { WriteStream } from "node:tty";
import { UsageError } from "../../text/usage.js";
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
  /** Keeps one line below all other text. `""` takes it away. Does nothing in a pipe. */
  status(text: string): void;
}

/** An {@link Output} on two streams. A slow reader never holds the tests up, so it cannot cause a timeout. */
export class StreamOutput implements Output {
  readonly isTerminal: boolean;
  /** Called when stdout takes no more text. */
  onFailure: (() => void) | undefined;
  #failure: NodeJS.ErrnoException | undefined;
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
    if (!this.isTerminal || this.#failure) return;
    if (text === "") this.#status.remove();
    else this.#status.show(text.replace(/[\r\n]/g, " "));
  }

  /** Joins what `work` writes into few system calls. */
  batch<Value>(work: () => Value): Value {
    this.#batch ??= "";
    try {
      return work();
    } finally {
      this.#flush();
      this.#batch = undefined;
    }
  }

  /** Settles when the readers have taken everything, or have gone. */
  async drained(): Promise<void> {
    this.#status.remove();
    if (this.#unfinishedWrites > 0) await new Promise<void>((resolve) => (this.#onIdle = resolve));
  }

  /** A reader may leave when it has seen enough. Any other failure has lost a report that was wanted. */
  throwIfLost(): void {
    if (!this.#failure || ["EPIPE", "ECONNRESET"].includes(this.#failure.code ?? "")) return;
    throw new UsageError(`Cannot write the report: ${this.#failure.message}`);
  }

  #flush(): void {
    if (!this.#batch) return;
    this.#send(0, this.#batch);
    this.#batch = "";
  }

  #send(index: 0 | 1, text: string): void {
    if (text === "") return;
    if (this.#waiting.isEmpty && !this.#isBlocked()) this.#writeNow(index, text);
    else this.#waiting.push(`${index}${text}`);
  }

  #pump(): void {
    while (!this.#waiting.isEmpty && !this.#isBlocked()) {
      const text = this.#waiting.shift() as string;
      this.#writeNow(text[0] === "0" ? 0 : 1, text.slice(1));
    }
  }

  #writeNow(index: 0 | 1, text: string): void {
    const stream = this.#streams[index];
    if (this.#broken.has(stream)) return;
    this.#unfinishedWrites++;
    try {
      stream.write(text, (error) => this.#afterWrite(stream, error));
    } catch (error) {
      // A stream on a file throws instead of calling back.
      this.#afterWrite(stream, error as Error);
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
      if (stream === this.#streams[0]) this.#failure = error;
      if (this.#failure) this.onFailure?.();
    }
    this.#pump();
    if (this.#unfinishedWrites === 0) this.#onIdle?.();
  }
}
