import type { TapBailOut, TapPlan, TapResult, TapTest } from "./types.js";

/** What every {@link TapLine} has. */
export interface TapLineBase {
  /** Its number in the stream, from 1. */
  line: number;
  /** How many subtests it is inside: 0 at the top level. */
  depth: number;
  /** The line as it was written, without its line ending. */
  raw: string;
  /** `raw` without colour codes. It keeps its indentation. */
  text: string;
}

/** One line of a stream, told apart by `kind`. A `brace` opens or closes a buffered subtest. */
export type TapLine = TapLineBase &
  (
    | { kind: "version"; version: number }
    | { kind: "plan"; plan: TapPlan }
    | { kind: "test"; test: TapTest }
    | { kind: "comment"; comment: string }
    | { kind: "bailout"; bailOut: TapBailOut }
    | { kind: "pragma"; key: string; on: boolean }
    | { kind: "yaml" | "brace" | "blank" | "unknown" }
  );

/** A whole YAML block. */
export interface TapYaml {
  /** The number of its `---` line. */
  line: number;
  /** The depth of its result. */
  depth: number;
  /** The result that it belongs to. */
  test: TapTest;
  /** The lines between its markers, without the block's indentation. Empty if it is past the size limit. */
  text: string;
  /** Its value, which is also `test.yaml`: `undefined` if it is not valid YAML, or has no `...` line. */
  data: unknown;
}

/** What a `TapParser` hands to the listeners of each event. Lines of every depth are reported. */
export interface TapEvents {
  /** A `TAP version` or `KTAP version` line. */
  version: Extract<TapLine, { kind: "version" }>;
  /** A plan. */
  plan: Extract<TapLine, { kind: "plan" }>;
  /** A result, as soon as its line is read: its YAML block, or a subtest in braces, is added later. */
  test: Extract<TapLine, { kind: "test" }>;
  /** A comment. `comment` is the text after `#` and one space. */
  comment: Extract<TapLine, { kind: "comment" }>;
  /** The first `Bail out!`. After it, all but comments and blank lines is `unknown`. */
  bailout: Extract<TapLine, { kind: "bailout" }>;
  /** A `pragma +key` or `pragma -key` line. */
  pragma: Extract<TapLine, { kind: "pragma" }>;
  /** A YAML block, once, after its last line. */
  yaml: TapYaml;
  /** A line that is not TAP. */
  unknown: TapLine;
  /** Every line, in order, before the event of its kind. */
  line: TapLine;
  /** Every line whose kind has no listener. */
  unhandled: TapLine;
  /** The end of the stream. */
  end: TapResult;
}
