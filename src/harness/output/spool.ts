import { closeSync, openSync, readSync, unlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const BATCH_CHARACTERS = 256 * 1024;

/** A queue of texts that overflows into a temporary file, so that text may wait without filling the heap. */
export class Spool {
  /** The oldest texts, last first. */
  #head: string[] = [];
  /** The size in bytes of each batch that waits in the file. */
  readonly #stored: number[] = [];
  #tail: string[] = [];
  #tailSize = 0;
  #file: number | undefined;
  #readAt = 0;

  get isEmpty(): boolean {
    return this.#head.length + this.#stored.length + this.#tail.length === 0;
  }

  push(text: string): void {
    this.#tail.push(text);
    this.#tailSize += text.length;
    if (this.#tailSize < BATCH_CHARACTERS) return;
    const bytes = Buffer.from(JSON.stringify(this.#takeTail()));
    writeFileSync((this.#file ??= openNameless()), bytes);
    this.#stored.push(bytes.length);
  }

  /** Takes the oldest text. */
  shift(): string | undefined {
    if (this.#head.length === 0) this.#head = (this.#takeStored() ?? this.#takeTail()).reverse();
    return this.#head.pop();
  }

  /** Takes every text, oldest first. */
  *drain(): Generator<string> {
    while (!this.isEmpty) yield this.shift() as string;
  }

  #takeTail(): string[] {
    this.#tailSize = 0;
    return this.#tail.splice(0);
  }

  #takeStored(): string[] | undefined {
    if (this.#file === undefined) return undefined;
    const bytes = Buffer.allocUnsafe(this.#stored.shift() as number);
    this.#readAt += readSync(this.#file, bytes, { position: this.#readAt });
    if (this.#stored.length === 0) {
      closeSync(this.#file);
      [this.#file, this.#readAt] = [undefined, 0];
    }
    return JSON.parse(bytes.toString()) as string[];
  }
}

/** The name is removed at once, so that not even a killed run leaves the file behind. */
function openNameless(): number {
  const path = join(tmpdir(), `proofmark-${process.pid}-${Math.random().toString(36).slice(2)}`);
  const file = openSync(path, "wx+", 0o600);
  unlinkSync(path);
  return file;
}
