import type { TapLine } from "../../tap/events.js";
import { announcesSubtest } from "../../tap/grammar.js";
import { startsKtap } from "../../tap/ktap.js";
import type { TapTest } from "../../tap/types.js";
import { Spool } from "../output/spool.js";

/** The most characters kept for one result. What comes after that goes to the file's other output. */
export const LONGEST_DIAG = 1_000_000;

/** A result at any depth, with what is said about it as text. */
export interface Case {
  test: TapTest;
  depth: number;
  /** Its line, without colour codes. */
  text: string;
  diag: string;
}

/** Sorts a file's lines into cases and other output, holding only one case at a time. */
export class CaseReader {
  /** The comments, and the lines that are not TAP, that belong to no result. */
  readonly stdout = new Spool();
  readonly #onCase: (found: Case) => void;
  #case: Case | undefined;
  #yamlIndent: number | undefined;
  /** The indentation of a message below a failed result, as Mocha prints it. */
  #messageIndent: string | undefined;
  /** In KTAP, what is said about a result comes before it. `undefined` in any other TAP. */
  #preceding: string | undefined;

  constructor(onCase: (found: Case) => void) {
    this.#onCase = onCase;
  }

  line(line: TapLine): void {
    if (line.kind === "yaml") {
      this.#yamlIndent ??= line.text.indexOf("-");
      this.#addDiag(line.text.slice(this.#yamlIndent));
    } else if (line.kind === "test") {
      const { test, depth, text } = line;
      const diag = this.#takePreceding(!test.actualOk);
      this.end();
      this.#case = { test, depth, text, diag };
    } else if (!this.#addToMessage(line) && !this.#addToPreceding(line)) this.#readOther(line);
  }

  /** Hands on the case that is being read. */
  end(): void {
    this.#takePreceding(false);
    if (this.#case) this.#onCase({ ...this.#case, diag: this.#case.diag.slice(0, -1) });
    this.#case = this.#yamlIndent = this.#messageIndent = undefined;
  }

  #readOther(line: TapLine): void {
    if (startsKtap(line)) this.#preceding ??= "";
    if (line.kind === "unknown") this.stdout.push(`${line.text}\n`);
    else if (line.kind === "comment" && !announcesSubtest(line)) this.#addDiag(line.comment);
    else if (line.kind !== "blank") this.end();
  }

  #addToMessage({ kind, text }: TapLine): boolean {
    if (this.#case?.test.actualOk !== false || this.#preceding !== undefined) return false;
    if (kind === "unknown" && this.#messageIndent === undefined) {
      const indent = /^[ \t]*/.exec(text)?.[0] ?? "";
      if (indent.length > this.#case.text.search(/\S/)) this.#messageIndent = indent;
    }
    if (this.#messageIndent === undefined || !["unknown", "blank", "comment"].includes(kind)) return false;
    const inside = kind === "blank" || text.startsWith(this.#messageIndent);
    if (inside) this.#addDiag(text.slice(this.#messageIndent.length));
    // The totals that Mocha prints after its last result are no part of that result's message.
    else if (kind === "comment") this.end();
    return inside;
  }

  #addToPreceding(line: TapLine): boolean {
    if (this.#preceding === undefined || (line.kind !== "comment" && line.kind !== "unknown")) return false;
    if (announcesSubtest(line)) return true;
    if (this.#preceding.length > LONGEST_DIAG) this.#takePreceding(false);
    this.#preceding += `${line.kind === "comment" ? line.comment : line.text}\n`;
    return true;
  }

  /** Gives the text that waits for a result if that wants it, and makes it other output if not. */
  #takePreceding(wanted: boolean): string {
    const text = this.#preceding;
    if (!text) return "";
    this.#preceding = "";
    if (!wanted) this.stdout.push(text);
    return wanted ? text : "";
  }

  #addDiag(text: string): void {
    if (this.#case && this.#case.diag.length < LONGEST_DIAG) this.#case.diag += `${text}\n`;
    else this.stdout.push(`${text}\n`);
  }
}
