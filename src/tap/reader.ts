import { showBrief } from "../text/show.js";
import type { TapLine, TapYaml } from "./events.js";
import { readLine, recast } from "./grammar.js";
import { readAsKtap } from "./ktap.js";
import { REFUSALS } from "./limits.js";
import { Nesting } from "./nesting.js";
import type { TapBailOut, TapResult } from "./types.js";
import { YamlBlock, type TestLine } from "./yaml-block.js";
import { readYaml } from "./yaml-value.js";

const UNSTATED_VERSION = 12;

/** Says what each line is, given the lines before it, and what the stream comes to. */
export class Reader {
  readonly #nesting: Nesting;
  readonly #onLine: (line: TapLine) => void;
  readonly #onYaml: (yaml: TapYaml) => void;
  #lineCount = 0;
  #bailOut: TapBailOut | undefined;
  /** The result that a YAML block would belong to. */
  #owner: TestLine | undefined;
  #block: YamlBlock | undefined;

  constructor(keepTests: boolean, onLine: (line: TapLine) => void, onYaml: (yaml: TapYaml) => void) {
    this.#nesting = new Nesting(keepTests);
    this.#onLine = onLine;
    this.#onYaml = onYaml;
  }

  read(raw: string, tooLong: boolean): void {
    const line = readLine(raw, ++this.#lineCount, this.#nesting.nextNumber);
    if (tooLong) {
      this.#nesting.root.report("limit", line.line, REFUSALS.lineLength);
      this.#onLine(this.#unknown(line));
    } else if (this.#bailOut) {
      this.#onLine(line.kind === "comment" || line.kind === "blank" ? line : this.#unknown(line));
    } else if (!this.#readYaml(line)) {
      this.#onLine(this.#readTap(readAsKtap(line, this.#nesting)));
    }
  }

  finish(): TapResult {
    const { root, version = UNSTATED_VERSION } = this.#nesting;
    // A bail-out explains all that is missing.
    if (!this.#bailOut) this.#checkEnd();
    const { ok, plan, tests, counts } = root;
    const problems = root.problems.toSorted((one, other) => one.line - other.line);
    return { ok, version, plan, tests, counts, bailOut: this.#bailOut, problems };
  }

  #readTap(line: TapLine): TapLine {
    if (line.kind === "bailout") {
      const { reason } = (this.#bailOut = line.bailOut);
      this.#nesting.root.report("bail-out", line.line, reason ? `Bailed out: ${reason}` : "Bailed out.");
      return line;
    }
    if (this.#nesting.accept(line)) {
      // In KTAP, a stray `---` must not turn the indented suite below it into YAML.
      if (line.kind === "test") this.#owner = this.#nesting.inKtap ? undefined : line;
      else if (line.kind !== "comment" && line.kind !== "blank") this.#owner = undefined;
      return line;
    }
    const unknown = this.#unknown(line);
    this.#nesting.reject(line.line, unknown.depth, () => `${showBrief(line.text)} is not allowed here`);
    return unknown;
  }

  /** Says whether the line was part of a YAML block. */
  #readYaml(line: TapLine): boolean {
    const block = this.#block;
    if (!block) {
      this.#block = line.kind === "unknown" && this.#owner ? YamlBlock.start(line, this.#owner) : undefined;
      if (this.#block) this.#onLine(recast(line, "yaml", this.#block.depth));
      return this.#block !== undefined;
    }
    const relation = block.relate(line);
    if (relation === "cut") this.#endYaml(block, false);
    if (relation === "cut" || relation === "stray") return false;
    this.#onLine(recast(line, "yaml", block.depth));
    if (relation === "end") this.#endYaml(block, true);
    else block.add(line);
    return true;
  }

  #endYaml(block: YamlBlock, closed: boolean): void {
    this.#block = this.#owner = undefined;
    const { line, depth, test, text } = block;
    const value = block.tooLong ? "yamlLength" : closed ? readYaml(text) : "invalid";
    if (value === "invalid") {
      this.#nesting.reject(
        line,
        depth,
        () => `a YAML block must ${closed ? "be valid YAML" : 'end with "..."'}`,
      );
    } else if (typeof value === "string") this.#nesting.root.report("limit", line, REFUSALS[value]);
    else test.yaml = value.data;
    this.#onYaml({ line, depth, test, text, data: test.yaml });
  }

  #checkEnd(): void {
    const { root } = this.#nesting;
    if (this.#block) this.#endYaml(this.#block, false);
    this.#nesting.abandon(0, this.#lineCount);
    root.checkCount();
    if (root.plan) return;
    if (this.#lineCount === 0)
      root.report("no-plan", 1, "The stream is empty: it has no plan and no results.");
    else root.report("no-plan", this.#lineCount, 'The stream ends without a plan ("1..N").');
  }

  #unknown(line: TapLine): TapLine {
    return recast(line, "unknown", Math.min(line.depth, this.#nesting.depth));
  }
}
