import { TextDecoder } from "node:util";

const SNIFFED_BYTES = 4;

/** Turns bytes into text, wherever they are cut. The first bytes tell UTF-16 from UTF-8. */
export class Decoder {
  #start: Uint8Array = new Uint8Array();
  #decoder: TextDecoder | undefined;

  /** The characters that these bytes complete. */
  write(bytes: Uint8Array): string {
    if (this.#decoder) return this.#decoder.decode(bytes, { stream: true });
    this.#start = Buffer.concat([this.#start, bytes]);
    return this.#start.length < SNIFFED_BYTES ? "" : this.#begin().decode(this.#start, { stream: true });
  }

  /** What is still held back. Half a character becomes U+FFFD. */
  flush(): string {
    if (this.#decoder) return this.#decoder.decode();
    return this.#start.length === 0 ? "" : this.#begin().decode(this.#start);
  }

  #begin(): TextDecoder {
    // The mark is left in, to be dropped in the one place that also sees strings.
    return (this.#decoder = new TextDecoder(encodingOf(this.#start), { ignoreBOM: true }));
  }
}

function encodingOf([first, second, third, fourth]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // Without a mark, two ASCII characters give UTF-16 away: every other byte is zero.
  if (first && second === 0 && third && fourth === 0) return "utf-16le";
  if (first === 0 && second && third === 0 && fourth) return "utf-16be";
  return "utf-8";
}
