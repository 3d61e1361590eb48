import type { TapLine } from "../../../tap/events.js";
import { announcesSubtest } from "../../../tap/grammar.js";
import { Spool } from "../../output/spool.js";
import { CaseReader, type Case } from "../cases.js";
import { directiveMark, leafOf, nameOf, type Leaf } from "./leaf.js";

/** What has been read of the whole file, or of one subtest. */
interface Group {
  /** Leaves as JSON. They wait here because a subtest's name and directive come after its results. */
  leaves: Spool;
  /** The name that a `# Subtest` comment gave to the next subtest inside this one. */
  announced?: string | undefined;
  /** The latest result and its subtest. It stays open, since a subtest in braces follows its result. */
  latest?: { found: Case; inner: Group | undefined } | undefined;
}

/** Finds the leaves of a file's TAP: the results that sum up no others. */
export class LeafReader {
  readonly #cases = new CaseReader((found) => this.#addResult(found));
  /** The open groups, by depth. */
  readonly #groups: Group[] = [];
  /** The text that belongs to no leaf. */
  readonly stdout = this.#cases.stdout;

  line(line: TapLine): void {
    this.#cases.line(line);
    if (line.kind === "comment" && announcesSubtest(line) && line.depth <= this.#groups.length) {
      this.#group(line.depth).announced = line.comment.replace(/^Subtest:?/, "").trim();
    }
    if (line.kind !== "brace" || !line.text.includes("}")) return;
    const { latest } = this.#group(line.depth);
    if (latest) latest.inner = this.#takeSubtest(line.depth) ?? latest.inner;
  }

  /** Ends the file, and gives its leaves in order. */
  *end(): Generator<Leaf> {
    this.#cases.end();
    this.#abandonBelow(0);
    const root = this.#group(0);
    this.#settle(root);
    yield* leavesOf(root);
  }

  #addResult(found: Case): void {
    const inner = this.#takeSubtest(found.depth);
    const group = this.#group(found.depth);
    this.#settle(group);
    group.latest = { found, inner };
    group.announced = undefined;
  }

  #takeSubtest(depth: number): Group | undefined {
    this.#abandonBelow(depth + 1);
    const [inner] = this.#groups.splice(depth + 1);
    if (inner) this.#settle(inner);
    return inner?.leaves.isEmpty === false ? inner : undefined;
  }

  /** Keeps the leaves of the subtests that no result sums up, as after a crash. */
  #abandonBelow(depth: number): void {
    while (this.#groups.length > depth + 1) {
      const inner = this.#groups.pop() as Group;
      const outer = this.#groups.at(-1) as Group;
      const around = outer.announced ? [outer.announced] : [];
      this.#settle(inner);
      this.#settle(outer);
      for (const leaf of leavesOf(inner)) add(outer, { ...leaf, path: [...around, ...leaf.path] });
    }
  }

  /** Turns a group's latest result into leaves. */
  #settle(group: Group): void {
    if (!group.latest) return;
    const { found, inner } = group.latest;
    const { test, diag } = found;
    const own = leafOf(found);
    group.latest = undefined;
    if (!inner) return add(group, own);

    let explained = test.ok;
    for (const leaf of leavesOf(inner)) {
      leaf.path.unshift(nameOf(test));
      if (leaf.mark?.kind === "failure" && test.type.startsWith("todo")) leaf.mark = directiveMark(test);
      if (leaf.mark?.kind === "failure" && !explained) {
        explained = true;
        // The cause may be here, as when a hook of the subtest has thrown.
        if (diag) leaf.context = `${leaf.context ?? ""}\n\n${own.mark?.message}\n${diag}`;
      }
      add(group, leaf);
    }
    if (!explained) add(group, own);
    else if (test.ok && diag) this.stdout.push(`${diag}\n`);
  }

  #group(depth: number): Group {
    while (this.#groups.length <= depth) this.#groups.push({ leaves: new Spool() });
    return this.#groups[depth] as Group;
  }
}

function add({ leaves }: Group, leaf: Leaf): void {
  leaves.push(JSON.stringify(leaf));
}

function* leavesOf({ leaves }: Group): Generator<Leaf> {
  for (const text of leaves.drain()) yield JSON.parse(text) as Leaf;
}
