import { types } from "node:util";
import { checkBoolean } from "../text/option-checks.js";
import { checkFunction, checkKeys, refuse, UsageError } from "../text/usage.js";
import { Decoder } from "./decoder.js";
import type { TapEvents, TapLine } from "./events.js";
import { Reader } from "./reader.js";
import { Splitter } from "./splitter.js";
import type { TapResult } from "./types.js";

const EVENTS = "version plan test comment bailout pragma yaml unknown line unhandled end".split(" ");
const INTERRUPTED = "This TapParser cannot go on: a listener threw, or is calling write or end itself.";
// A string has a greatest length, which a buffer may exceed.
const BYTES_AT_A_TIME = 65_536;

/** Options of {@link TapParser}. */
export interface TapParserOptions {
  /** With `false`, `tests` and `subtests` stay empty, and memory does not grow with the results. */
  keepTests?: boolean;
}

type Listener = (payload: unknown) => void;

/** Reads TAP 12, 13 and 14, and KTAP, as it arrives. What is wrong is in its `problems`, never thrown. */
export class TapParser {
  readonly #listeners = new Map<string, Listener[]>();
  readonly #decoder = new Decoder();
  readonly #splitter: Splitter;
  readonly #reader: Reader;
  #result: TapResult | undefined;
  #reading = false;

  constructor(options: TapParserOptions = {}) {
    checkKeys("TapParser's options", options, ["keepTests"]);
    const { keepTests = true } = options;
    checkBoolean("TapParser's keepTests", keepTests);
    this.#reader = new Reader(
      keepTests,
      (line) => this.#emitLine(line),
      (yaml) => this.#emit("yaml", yaml),
    );
    this.#splitter = new Splitter((raw, tooLong) => this.#reader.read(raw, tooLong));
  }

  /**
   * Adds a listener. What it throws comes out of `write` or `end`, and the parser then refuses to go on. That
   * is because the rest of the chunk may have held a failure. A listener may call neither method.
   */
  on<Name extends keyof TapEvents>(event: Name, listener: (payload: TapEvents[Name]) => void): this {
    if (!EVENTS.includes(event)) refuse("A TapParser event", `one of ${EVENTS.join(", ")}`, event);
    checkFunction("A TapParser listener", listener);
    this.#listeners.set(event, [...(this.#listeners.get(event) ?? []), listener as Listener]);
    return this;
  }

  /** Reads the next piece of the stream, which may be cut anywhere. Bytes are UTF-8 or UTF-16. */
  write(chunk: string | Uint8Array): this {
    if (this.#result) throw new UsageError("This TapParser has ended: make a new one for another stream.");
    if (typeof chunk !== "string" && !types.isUint8Array(chunk))
      refuse("TAP", "a string or a Uint8Array", chunk);
    this.#uninterrupted(() => {
      if (typeof chunk === "string") return this.#splitter.write(this.#decoder.flush() + chunk);
      for (let start = 0; start < chunk.length; start += BYTES_AT_A_TIME) {
        this.#splitter.write(this.#decoder.write(chunk.subarray(start, start + BYTES_AT_A_TIME)));
      }
    });
    return this;
  }

  /** Ends the stream, after a last piece if one is given, and says what it comes to. It may be asked again. */
  end(chunk?: string | Uint8Array): TapResult {
    if (chunk !== undefined) this.write(chunk);
    if (this.#result) return this.#result;
    this.#result = this.#uninterrupted(() => {
      this.#splitter.write(this.#decoder.flush());
      this.#splitter.end();
      return this.#reader.finish();
    });
    this.#emit("end", this.#result);
    return this.#result;
  }

  // A throw leaves the flag set on purpose: the rest of the chunk is unread, and may have held a failure.
  #uninterrupted<Value>(read: () => Value): Value {
    if (this.#reading) throw new UsageError(INTERRUPTED);
    this.#reading = true;
    const value = read();
    this.#reading = false;
    return value;
  }

  #emitLine(line: TapLine): void {
    if (this.#listeners.size === 0) return;
    this.#emit("line", line);
    if (!this.#listeners.has(line.kind)) this.#emit("unhandled", line);
    // A block is reported whole, when it ends.
    else if (line.kind !== "yaml") this.#emit(line.kind, line);
  }

  #emit(event: string, payload: unknown): void {
    for (const listener of this.#listeners.get(event) ?? []) listener(payload);
  }
}

/** Reads a whole TAP stream: text, or bytes in UTF-8 or UTF-16. */
export function parseTap(tap: string | Uint8Array): TapResult {
  return new TapParser().write(tap).end();
}
