import type { ErrorShape } from "../libraries/library.js";
import { classNames } from "../text/class.js";
import { stripColor } from "../text/color.js";
import { type Frame, framesOf } from "../text/frames.js";
import { innerFrames, linesOf, sourceAt } from "./source.js";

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

function fitsStack(error: Error, { frame, unlessFileHas, source, test }: ErrorShape): boolean {
  const frames = framesOf(error);
  const inner = innerFrames(frames);
  const lines = inner.map(({ text }) => text);
  const counts = ({ file }: Frame): boolean =>
    !unlessFileHas || !linesOf(file).some((line) => unlessFileHas.test(line));
  return (
    (!frame || inner.some((each) => frame.test(each.text) && counts(each))) &&
    (test?.(error, lines) ?? true) &&
    (!source || (frames[0] !== undefined && source.test(sourceAt(frames[0]).after)))
  );
}
