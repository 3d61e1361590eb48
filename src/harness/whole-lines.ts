import { StringDecoder } from "node:string_decoder";

/** A longer line is broken, so that a stream without line ends cannot fill the heap. */
const LONGEST_LINE = 1_000_000;

/** Hands on a stream of UTF-8 as texts that each end with a newline. */
export class WholeLines {
  readonly #decoder = new StringDecoder();
  readonly #onText: (text: string) => void;
  #rest = "";

  constructor(onText: (text: string) => void) {
    this.#onText = onText;
  }

  write(chunk: Buffer): void {
    const text = this.#decoder.write(chunk);
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) this.#onText(this.#rest + text.slice(0, end));
    this.#rest = end > 0 ? text.slice(end) : this.#rest + text;
    if (this.#rest.length > LONGEST_LINE) this.#flush();
  }

  end(): void {
    this.#rest += this.#decoder.end();
    if (this.#rest !== "") this.#flush();
  }

  #flush(): void {
    this.#onText(`${this.#rest}\n`);
    this.#rest = "";
  }
}
