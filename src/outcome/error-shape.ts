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
  return shapes.some(
    ({ name, code, field, message, frame, source, test }) =>
      (name === undefined || isNamed(error, [name])) &&
      (code?.test(String(error.code)) ?? true) &&
      (field === undefined || Reflect.get(error, field) !== undefined) &&
      (message?.test(stripColor(error.message)) ?? true) &&
      (!frame || innerFrames(framesOf(error)).some(({ text }) => frame.test(text))) &&
      (test?.(
        error,
        innerFrames(framesOf(error)).map(({ text }) => text),
      ) ??
        true) &&
      (!source ||
        framesOf(error)
          .slice(0, 1)
          .some((top) => source.test(sourceAt(top).after))),
  );
}
