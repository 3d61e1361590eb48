import type { EventEmitter } from "node:events";
import { hasMethods } from "../text/kind.js";
import { isError } from "../text/show-error.js";
import type { ResultEvent } from "../core/events.js";
import { assertionError } from "./common/assertion-error.js";
import { directiveOf, type OuterTest } from "./common/outer-test.js";

/** What we use of tape's `t`. */
interface Tape extends EventEmitter {
  pass(name: string | undefined, extra: object): void;
  fail(name: string | undefined, extra: object): void;
  comment(text: string): void;
  run: () => unknown;
  calledEnd: boolean | undefined;
}

/** `t` as an outer test, if it is tape's. */
export function asTapeTest(t: unknown): OuterTest | undefined {
  return hasMethods(t, ["_assert", "pass", "fail", "comment", "run"]) ? tapeTest(t as Tape) : undefined;
}

function tapeTest(t: Tape): OuterTest {
  return {
    runner: "tape",
    identity: t,
    report: (result) => report(t, result),
    comment: (text) => t.comment(text),
    atEnd: (check) =>
      t.prependOnceListener("end", () => {
        // tape would turn the pass of a follow-up into ".end() already called".
        const { calledEnd } = t;
        t.calledEnd = false;
        for (const failure of check()) report(t, failure);
        t.calledEnd = calledEnd;
      }),
    onSubtest: (follow) =>
      t.on("test", (subtest: Tape) => {
        const [within, run] = [follow(tapeTest(subtest)), subtest.run.bind(subtest)];
        subtest.run = () => within(run);
      }),
  };
}

function report(t: Tape, result: ResultEvent): void {
  // tape prints a name as it is, and a `#` in it would start a directive.
  const name = result.name?.replace(/[\\#]/g, "\\$&");
  if (result.pass || result.directive === "todo_skip") return t.pass(name, directiveOf(result));
  const { file, line, actual, expected } = result;
  // tape has no option for the place, and would print the stack of an `actual` error instead of our report.
  t.prependOnceListener("result", (printed: object) =>
    Object.assign(
      printed,
      {
        file,
        line,
        at: JSON.stringify(`${file}:${line}`),
        error: assertionError([{ ...result, directive: "" }]),
      },
      "expected" in result && !isError(actual) && { actual, expected },
    ),
  );
  t.fail(name, directiveOf(result));
}
