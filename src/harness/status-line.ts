import type { Writable } from "node:stream";

const WIPE = "\r\x1b[K";
// With wrapping off, a text that is too wide is cut instead of leaving a line that cannot be wiped.
const [WRAP_OFF, WRAP_ON] = ["\x1b[?7l", "\x1b[?7h"];

/** A last line on a terminal that is wiped before any other text, even a plugin's `console.log`. */
export class StatusLine {
  readonly #terminal: Writable;
  readonly #streams: Set<Writable>;
  #undo: (() => void)[] = [];

  constructor(terminal: Writable, other: Writable) {
    this.#terminal = terminal;
    this.#streams = new Set([terminal, other]);
  }

  show(text: string): void {
    this.#release();
    this.#terminal.write(`${WIPE}${WRAP_OFF}${text}${WRAP_ON}`);
    this.#undo = [...this.#streams].map((stream) => beforeWrite(stream, () => this.wipe()));
  }

  wipe(): void {
    if (this.#release()) this.#terminal.write(WIPE);
  }

  /** Returns whether a text was showing. */
  #release(): boolean {
    const undo = this.#undo.splice(0);
    for (const restore of undo) restore();
    return undo.length > 0;
  }
}

function beforeWrite(stream: Writable, action: () => void): () => void {
  const own = Object.getOwnPropertyDescriptor(stream, "write");
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  stream.write = (...args: unknown[]) => {
    action();
    return write(...args);
  };
  return () => {
    if (own) Object.defineProperty(stream, "write", own);
    else Reflect.deleteProperty(stream, "write");
  };
}
