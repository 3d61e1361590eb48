import type { Writable } from "node:stream";
import { clearImmediate, setImmediate } from "../../platform/clock.js";

const WIPE = "\r\x1b[K";
// With wrapping off, a text that is too wide is cut instead of leaving a line that cannot be wiped.
const [WRAP_OFF, WRAP_ON] = ["\x1b[?7l", "\x1b[?7h"];

/** A last line on a terminal. It is wiped before any other text, even `console.log`, and comes back below it. */
export class StatusLine {
  readonly #streams: Set<Writable>;
  readonly #write: (text: string) => void;
  #undo: (() => void)[] = [];
  #text = "";
  #visible = false;
  /** Drawing now would wipe the unfinished line that someone else wrote. */
  #midLine = false;
  #redraw: NodeJS.Immediate | undefined;

  constructor(terminal: Writable, other: Writable) {
    this.#streams = new Set([terminal, other]);
    this.#write = terminal.write.bind(terminal);
  }

  /** Sets the text. Many calls in a row cost one drawing. */
  show(text: string): void {
    this.#text = text;
    if (this.#undo.length === 0) {
      this.#undo = [...this.#streams].map((stream) => beforeWrite(stream, (chunk) => this.#giveWay(chunk)));
    }
    this.#drawSoon();
  }

  /** Takes the line away for good, and lets go of the streams. */
  remove(): void {
    clearImmediate(this.#redraw);
    this.#redraw = undefined;
    this.#midLine = false;
    for (const restore of this.#undo.splice(0)) restore();
    this.#wipe();
  }

  #giveWay(chunk: string): void {
    if (chunk === "") return;
    this.#wipe();
    this.#midLine = !chunk.endsWith("\n");
    this.#drawSoon();
  }

  #drawSoon(): void {
    this.#redraw ??= setImmediate(() => {
      this.#redraw = undefined;
      if (this.#midLine) return;
      this.#write(`${WIPE}${WRAP_OFF}${this.#text}${WRAP_ON}`);
      this.#visible = true;
    });
  }

  #wipe(): void {
    if (this.#visible) this.#write(WIPE);
    this.#visible = false;
  }
}

function beforeWrite(stream: Writable, action: (chunk: string) => void): () => void {
  const own = Object.getOwnPropertyDescriptor(stream, "write");
  const write = stream.write.bind(stream) as (...args: unknown[]) => boolean;
  stream.write = (...args: unknown[]) => {
    action(String(args[0]));
    return write(...args);
  };
  return () => {
    if (own) Object.defineProperty(stream, "write", own);
    else Reflect.deleteProperty(stream, "write");
  };
}
