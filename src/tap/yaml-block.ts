import type { TapLine } from "./events.js";
import { announcesSubtest, LEVEL } from "./grammar.js";
import { LIMITS } from "./limits.js";
import type { TapTest } from "./types.js";

const START = /^([ \t]+)---[ \t]*$/;

/** A line that holds a result. */
export type TestLine = Extract<TapLine, { kind: "test" }>;

/** The lines of a YAML block, from its `---` on. */
export class YamlBlock {
  readonly line: number;
  readonly depth: number;
  readonly test: TapTest;
  text = "";

  readonly #indent: string;
  #length = 0;

  /** The block that this line starts below a result. TAP 14 indents it by two spaces, Vitest by four. */
  static start(line: TapLine, owner: TestLine): YamlBlock | undefined {
    const indent = START.exec(line.text)?.[1];
    return indent && indent.length > owner.depth * LEVEL
      ? new YamlBlock(line.line, owner, indent)
      : undefined;
  }

  private constructor(line: number, owner: TestLine, indent: string) {
    this.line = line;
    this.depth = owner.depth;
    this.test = owner.test;
    this.#indent = indent;
  }

  get tooLong(): boolean {
    return this.#length > LIMITS.yamlLength;
  }

  /** What a line is to this block. Stray output may come in its midst, but TAP cuts it short. */
  relate(line: TapLine): "inside" | "end" | "stray" | "cut" {
    if (line.kind === "blank") return "inside";
    if (line.text.startsWith(this.#indent)) {
      return line.text.slice(this.#indent.length).trimEnd() === "..." ? "end" : "inside";
    }
    return line.kind === "unknown" || (line.kind === "comment" && !announcesSubtest(line)) ? "stray" : "cut";
  }

  add({ text }: TapLine): void {
    const content = text.slice(this.#indent.length);
    this.#length += content.length + 1;
    this.text = this.tooLong ? "" : `${this.text}${content}\n`;
  }
}
