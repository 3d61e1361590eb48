import { stripColor } from "../../../text/color.js";
import { LONGEST_DIAG } from "../cases.js";

/** How much of stderr is repeated in a failure of which nothing else is known. */
const LONGEST_EXCERPT = 2000;

/**
 * Finds in a file's stderr what it says about a failure. Nothing orders two pipes, so this goes by the layout of
 * Perl's test modules, which is also ours: a blank line, then comments, of which the first quotes the name.
 */
export class StderrDiagnostics {
  #text = "";
  /** By the name that they quote, and last first. */
  #paragraphs: Map<string, string[]> | undefined;

  add(text: string): void {
    if (this.#text.length < LONGEST_DIAG) this.#text += stripColor(text);
  }

  /** The next paragraph about a result of this name, or `""`. */
  take(name: string): string {
    this.#paragraphs ??= paragraphsOf(this.#text);
    const paragraph = this.#paragraphs.get(name)?.pop() ?? "";
    return paragraph.replace(/^[ \t]*# ?/gm, "").trimEnd();
  }

  /** The start of stderr under a heading, or `""`. */
  excerpt(): string {
    const start = this.#text.slice(0, LONGEST_EXCERPT).trim();
    const cut = this.#text.length > LONGEST_EXCERPT ? "\n[The rest is in the suite's system-err.]" : "";
    return start && `The file's stderr:\n${start}${cut}`;
  }
}

function paragraphsOf(text: string): Map<string, string[]> {
  const found = new Map<string, string[]>();
  const paragraphs = `\n${text}`.split(/\n\r?\n(?=[ \t]*#)/).slice(1);
  for (const paragraph of paragraphs.reverse()) {
    const name = /^[^'\n]*'(.*)'/.exec(paragraph)?.[1] ?? "";
    const list = found.get(name) ?? [];
    list.push(paragraph);
    found.set(name, list);
  }
  return found;
}
