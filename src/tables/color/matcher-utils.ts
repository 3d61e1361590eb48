import { type Color, paint, stripColor } from "../../text/color.js";
import { isColorForced, setWhileColored } from "./force.js";

/** A matcher, as `expect.extend` takes it. */
export type Matcher = (this: { utils: Utils }, ...args: unknown[]) => unknown;

type Printer = (...args: unknown[]) => string | undefined;
type Utils = Record<string, Printer | undefined>;

// A private-use character stands for the escape in our own colours while the terminal's are being stripped.
const HIDDEN = "\uf8f0";
const expected = (text: string): string => paint("green", text);
const received = (text: string): string => paint("red", text);
const HINT_COLORS = { expectedColor: expected, receivedColor: received, secondArgumentColor: expected };
const DIFF_COLORS = { aColor: expected, bColor: received };

/** The matcher, with a `this.utils` that prints in colour whenever colour is forced. */
export function withColoredUtils(matcher: Matcher): Matcher {
  return function (...args) {
    if (!isColorForced()) return matcher.apply(this, args);
    const { EXPECTED_COLOR = {} } = this.utils;
    if (!("level" in EXPECTED_COLOR))
      return matcher.apply(overlay(this, { utils: overlay(this.utils, painters(this.utils)) }), args);
    // Jest prints with chalk, and each of chalk's colours is a switch for them all.
    setWhileColored(EXPECTED_COLOR, { level: 1 });
    return matcher.apply(this, args);
  };
}

// Vitest and Bun decide on colour as they start, so theirs is stripped and the same is put on again.
function painters(utils: Utils): Utils {
  const whole = (color: Color, print: Printer = String): Printer => {
    return (value) => paint(color, stripColor(print.call(utils, value) ?? ""));
  };
  const withOptions = (print: Printer | undefined, position: number, colors: object): Printer | undefined =>
    print &&
    ((...args) => {
      const options = Object.entries({ ...colors, ...(args[position] as object) });
      args[position] = Object.fromEntries(options.map(([key, value]) => [key, hidden(key, value)]));
      const text = print.apply(utils, args.map(hide));
      return text && stripColor(text).replaceAll(HIDDEN, "\x1b");
    });
  return {
    EXPECTED_COLOR: whole("green"),
    RECEIVED_COLOR: whole("red"),
    printExpected: whole("green", utils.printExpected),
    printReceived: whole("red", utils.printReceived),
    matcherHint: withOptions(utils.matcherHint, 3, HINT_COLORS),
    diff: withOptions(utils.diff, 2, DIFF_COLORS),
    printDiffOrStringify: withOptions(utils.printDiffOrStringify, 2, DIFF_COLORS),
  };
}

function hide(value: unknown): unknown {
  return typeof value === "string" ? value.replaceAll("\x1b", HIDDEN) : value;
}

function hidden(option: string, value: unknown): unknown {
  const paints = option.endsWith("Color") && typeof value === "function";
  return paints ? (text: string) => hide((value as Printer)(text)) : hide(value);
}

// Through a proxy, since the getters and methods of Bun's objects work only on the objects themselves.
function overlay<Target extends object>(target: Target, fields: object): Target {
  return new Proxy(target, {
    get(_, key) {
      const value: unknown = Reflect.get(key in fields ? fields : target, key);
      return typeof value === "function" && !(key in fields) ? (value.bind(target) as unknown) : value;
    },
  });
}
