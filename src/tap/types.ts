/** One `ok` or `not ok` line, with what belongs to it. */
export interface TapTest {
  /** Whether it counts as a success: it says `ok`, or it is a TODO or a skip. */
  ok: boolean;
  /** Whether the line says `ok`. */
  actualOk: boolean;
  /** The number on the line, or else its position among its siblings. */
  number: number;
  /** The description, unescaped, without the leading `- `. */
  name: string;
  /** Its directive. `todo_skip` is Perl's `# TODO & SKIP`. */
  type: "" | "skip" | "todo" | "todo_skip";
  /** The text after the directive, unescaped. */
  reason: string;
  /** Its line in the stream, from 1. */
  line: number;
  /** The value of the YAML block below it, if that is valid. Aliases can make it circular. */
  yaml?: unknown;
  /** The results of the subtest that it sums up. */
  subtests?: TapTest[];
}

/** A `1..N` line. */
export interface TapPlan {
  /** How many results it promises. */
  count: number;
  /** Whether it is `1..0`. */
  skipAll: boolean;
  /** Its comment, unescaped. That of `1..0` is without its leading `SKIP`. */
  reason: string;
  /** Its line in the stream, from 1. */
  line: number;
}

/** A `Bail out!` line. */
export interface TapBailOut {
  /** The text after `Bail out!`, unescaped. It may be empty. */
  reason: string;
  /** Its line in the stream, from 1. */
  line: number;
}

/** The kinds of {@link TapProblem}. The codes are stable, whereas messages may be reworded. */
export type TapProblemCode =
  | "no-plan"
  | "extra-plan"
  | "misplaced-plan"
  | "wrong-count"
  | "number-out-of-range"
  | "duplicate-number"
  | "subtest-failed"
  | "subtest-unfinished"
  | "not-tap"
  | "bail-out"
  | "limit";

/** Something other than a failed result that fails a stream. */
export interface TapProblem {
  /** Which kind it is. */
  code: TapProblemCode;
  /** The line to look at, from 1. */
  line: number;
  /** A sentence for people. It does not repeat `line`. */
  message: string;
}

/** Numbers of top-level results. Each result is in just one of `pass`, `fail`, `skip` and `todo`. */
export interface TapCounts {
  /** All results. */
  total: number;
  /** `ok`, with no directive. */
  pass: number;
  /** `not ok`, with no directive. */
  fail: number;
  /** Marked SKIP. */
  skip: number;
  /** Marked TODO, or TODO & SKIP. */
  todo: number;
}

/** What a whole stream says. */
export interface TapResult {
  /** Whether it is a passing run: no result failed, and there is no problem. */
  ok: boolean;
  /** The stated version, or 12, which has no version line. KTAP counts from 1. */
  version: number;
  /** The top-level plan, if there is one. */
  plan: TapPlan | undefined;
  /** The top-level results, in order. Empty under `keepTests: false`. */
  tests: TapTest[];
  /** How many top-level results there are of each kind. */
  counts: TapCounts;
  /** The bail-out that stopped the run, at whatever depth. */
  bailOut: TapBailOut | undefined;
  /** What is wrong besides failed results, in the order of the lines. */
  problems: TapProblem[];
}
