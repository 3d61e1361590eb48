import { known } from "../libraries/known.js";

const CALLS_SHOWN = 5;

/** If a function is a mock, the way to print it as its calls: `[Mock send: called with (1, 2), ('a')]`. */
export function describeMock(fn: object, print: (part: unknown) => string): (() => string) | undefined {
  for (const read of known("readMock")) {
    const mock = read(fn);
    if (!mock) continue;
    return () => {
      const calls = mock.calls.slice(0, CALLS_SHOWN).map((args) => `(${args.map(print).join(", ")})`);
      const rest = mock.calls.length > CALLS_SHOWN ? ` and ${mock.calls.length - CALLS_SHOWN} more` : "";
      const history = calls.length === 0 ? "never called" : `called with ${calls.join(", ")}${rest}`;
      return `[Mock${mock.name ? ` ${mock.name}` : ""}: ${history}]`;
    };
  }
  return undefined;
}
