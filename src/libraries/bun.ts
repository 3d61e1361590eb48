import type { Library } from "./library.js";

interface BunTest {
  expect: { prototype: object };
}

const NATIVE_CALL = /^ +at (\S+) \(unknown\)$/;

/** Bun, and the `expect` of `bun:test`. It throws plain errors, which only its native frames tell apart. */
export const bun: Library = {
  // Its own matchers begin a failure with the call or its label, and refuse in one sentence.
  failures: [
    {
      message: /^(?!Matcher `.*` returned a promise that rejected)/,
      test: ({ name, message }, [top]) =>
        name === "Error" &&
        (matcherIn(top) === "custom" || (matcherIn(top) === "own" && /^expect\(|\n\n/.test(message))),
    },
  ],
  refusals: [{ test: (_, frames) => frames.some(matcherIn) }],
  malformed: [{ name: "InvalidMatcherError" }],
  crashes: [
    // It keeps nothing of the reason, which may have been a crash.
    { message: /^Matcher `.*` returned a promise that rejected/ },
    { name: "ResolveMessage" },
    { name: "BuildMessage" },
  ],
};

function matcherIn(frame = ""): "own" | "custom" | undefined {
  const [, name] = NATIVE_CALL.exec(frame) ?? [];
  if (name === undefined) return undefined;
  const test = process.getBuiltinModule("bun:test") as BunTest | undefined;
  const matcher = test && Object.getOwnPropertyDescriptor(test.expect.prototype, name);
  return matcher && (matcher.configurable ? "custom" : "own");
}
