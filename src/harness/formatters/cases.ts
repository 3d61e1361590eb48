import type { TapLine } from "../../tap/events.js";
import { announcesSubtest } from "../../tap/grammar.js";
import type { TapTest } from "../../tap/types.js";
import { Spool } from "../output/spool.js";

/** The most characters kept for one result. What comes after that goes to the file's other output. */
export const LONGEST_DIAG = 1_000_000;

/** A result at any depth, with the comments and YAML below it as text. */
export interface Case {
  test: TapTest;
  depth: number;
  diag: string;
}

/** Sorts a file's lines into cases and other output, holding only one case at a time. */
export class CaseReader {
  /** Comments that follow no result, and lines that are not TAP. */
  readonly stdout = new Spool();
  readonly #onCase: (found: Case) => void;
  #case: Case | undefined;
  #yamlIndent: number | undefined;

  constructor(onCase: (found: Case) => void) {
    this.#onCase = onCase;
  }

  line(line: TapLine): void {
    if (line.kind === "yaml") {
      this.#yamlIndent ??= line.text.indexOf("-");
      this.#addDiag(line.text.slice(this.#yamlIndent));
    } else if (line.kind === "unknown") this.stdout.push(`${line.text}\n`);
    else if (line.kind === "comment" && !announcesSubtest(line)) this.#addDiag(line.comment);
    else if (line.kind !== "blank") this.end();
    if (line.kind === "test") this.#case = { test: line.test, depth: line.depth, diag: "" };
  }

  /** Hands on the case that is being read. */
  end(): void {
    if (this.#case) this.#onCase({ ...this.#case, diag: this.#case.diag.slice(0, -1) });
    this.#case = this.#yamlIndent = undefined;
  }

  #addDiag(text: string): void {
    if (this.#case && this.#case.diag.length < LONGEST_DIAG) this.#case.diag += `${text}\n`;
    else this.stdout.push(`${text}\n`);
  }
}
