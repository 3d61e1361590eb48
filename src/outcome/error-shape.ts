import type { ErrorShape } from "../libraries/library.js";
import { classNames } from "../text/class.js";
import { stripColor } from "../text/color.js";
import { framesOf } from "../text/frames.js";
import { innerFrames, sourceAt } from "./source.js";

/** Whether an error has one of these names, or a class that does. By name, since `instanceof` fails across realms. */
export function isNamed(error: Error, names: readonly string[]): boolean {
  return names.includes(error.name) || classNames(error).some((name) => names.includes(name));
}

/** Whether an error fits any of these shapes. */
export function hasShape(error: NodeJS.ErrnoException, shapes: readonly ErrorShape[]): boolean {
  const [names, text] = [[error.name, ...classNames(error)], stripColor(error.message)];
  const fitting = shapes.filter(
    ({ name, code, field, message }) =>
      (name === undefined || names.includes(name)) &&
      (code?.test(String(error.code)) ?? true) &&
      (field === undefined || Reflect.get(error, field) !== undefined) &&
      (message?.test(text) ?? true),
  );
  // A stack is slow to read, so it comes last.
  return (
    fitting.some(({ frame, source, test }) => !frame && !source && !test) ||
    fitting.some((shape) => fitsStack(error, shape))
  );
}

function fitsStack(error: Error, { frame, source, test }: ErrorShape): boolean {
  const frames = framesOf(error);
  const lines = innerFrames(frames).map(({ text }) => text);
  return (
    (!frame || lines.some((line) => frame.test(line))) &&
    (test?.(error, lines) ?? true) &&
    (!source || (frames[0] !== undefined && source.test(sourceAt(frames[0]).after)))
  );
}
