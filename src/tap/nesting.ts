import type { TapLine } from "./events.js";
import { announcesSubtest, LEVEL } from "./grammar.js";
import { Level } from "./level.js";
import { LIMITS, REFUSALS } from "./limits.js";

/** The open subtests. It hands each line to its level, and opens and closes levels as the depth changes. */
export class Nesting {
  readonly root: Level;
  version: number | undefined;

  readonly #levels: Level[];
  readonly #keepTests: boolean;
  #announced = false;

  constructor(keepTests: boolean) {
    this.#keepTests = keepTests;
    this.root = new Level(keepTests);
    this.#levels = [this.root];
  }

  /** The depth of the innermost open subtest. */
  get depth(): number {
    return this.#levels.length - 1;
  }

  /** The number that a result without one gets at this depth. */
  readonly nextNumber = (depth: number): number => (this.#levels[depth]?.counts.total ?? 0) + 1;

  /** Whether the innermost open level is KTAP. */
  get inKtap(): boolean {
    return this.#level(this.depth).ktap;
  }

  /** The depth of a KTAP line: that of the outermost level that is indented as far, or else a new one. */
  depthAt(indent: number): number {
    const depth = this.#levels.findIndex((level) => level.indent >= indent);
    return depth === -1 ? this.depth + 1 : depth;
  }

  /** Makes ready the level of a version, plan or result of KTAP, which has this indentation. */
  enterKtap({ kind, depth, line }: TapLine, indent: number): void {
    if (depth > LIMITS.subtestDepth) return;
    // A version line starts a suite, so one that is still open at its depth was broken off.
    if (kind === "version" && depth > 0 && this.#levels[depth]?.ktap) this.abandon(depth - 1, line);
    const level = this.#levels[depth];
    // One column less is a slip. More is a suite that has printed nothing yet but the suite inside it.
    if (!level || (level.ktap && level.indent > indent + 1 && this.depth < LIMITS.subtestDepth)) {
      this.#levels.splice(depth, 0, Object.assign(this.#newLevel(depth), { indent, ktap: true }));
    } else if (kind === "version") level.ktap = true;
  }

  /** Takes a line, and says whether it is TAP where it stands. */
  accept(line: TapLine): boolean {
    if (line.kind === "comment") this.#announced ||= announcesSubtest(line);
    if (line.kind === "comment" || line.kind === "blank") return true;
    if (line.kind === "unknown") return false;
    if (line.kind === "brace") return this.#brace(line);
    if (line.depth > LIMITS.subtestDepth) {
      this.root.report("limit", line.line, REFUSALS.subtestDepth);
      return false;
    }
    while (this.depth < line.depth) this.#levels.push(this.#newLevel(this.depth + 1));
    this.#announced = false;
    return this.#place(line, this.#level(line.depth));
  }

  /** Notes that a line is not TAP, which is a problem under `pragma +strict`. */
  reject(line: number, depth: number, why: () => string): void {
    let outermost = depth + 1;
    while (this.#levels[outermost - 1]?.strict) outermost--;
    if (outermost <= depth) this.#level(outermost).report("not-tap", line, `Under pragma +strict, ${why()}.`);
  }

  /** Gives up on the subtests that are deeper than `depth`. */
  abandon(depth: number, line: number): void {
    while (this.depth > depth) {
      const subtest = this.#levels.pop() as Level;
      const parent = this.#level(this.depth);
      parent.abandonSubtest(subtest, line);
    }
  }

  #place(line: TapLine, level: Level): boolean {
    if (line.kind === "test") {
      const subtest = this.#takeSubtest(line);
      if (subtest) level.closeSubtest(subtest, line.test, line.line, line.text);
      level.addResult(line.test, line.text);
    } else if (line.depth < this.depth) {
      // Only a result can end a subtest: until then, its parent's lines are not TAP.
      if (line.kind === "plan") level.heldPlan ??= line.plan;
      return false;
    } else if (line.kind === "plan") level.addPlan(line.plan);
    else if (line.kind === "pragma" && line.key === "strict") level.strict = line.on;
    else if (line.kind === "version" && level === this.root) {
      if (this.version !== undefined || level.plan || level.counts.total > 0) return false;
      this.version = line.version;
    }
    return true;
  }

  #brace(line: TapLine): boolean {
    const level = this.#levels[line.depth];
    if (line.text.includes("{")) return line.depth === this.depth && level?.openBrace() === true;
    if (!level?.inBraces) return false;
    const subtest = this.#takeSubtest(line) ?? new Level(false);
    level.closeSubtest(subtest, level.closeBrace(), line.line);
    return true;
  }

  #newLevel(depth: number): Level {
    const parent = this.#level(depth - 1);
    const level = new Level(this.#keepTests);
    level.strict = parent.strict;
    level.announced = this.#announced || parent.inBraces;
    level.indent = parent.indent + LEVEL;
    return level;
  }

  #takeSubtest({ depth, line }: TapLine): Level | undefined {
    if (this.depth === depth) return undefined;
    this.abandon(depth + 1, line);
    return this.#levels.pop();
  }

  #level(depth: number): Level {
    return this.#levels[depth] as Level;
  }
}
