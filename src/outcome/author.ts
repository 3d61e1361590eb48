import { known } from "../libraries/known.js";
import { classNames } from "../text/class.js";
import { framesOf } from "../text/frames.js";
import { sourceAt } from "./source.js";

/** The classes of which an engine makes errors. */
export const ENGINE_CLASSES = [
  "TypeError",
  "RangeError",
  "ReferenceError",
  "SyntaxError",
  "URIError",
  "EvalError",
];

const ENGINE_WORDS = known("engineWords");
const CONSTRUCTION = /^(throw\s+)?(new\s+)?[\w$.]*Error\(/;
// The class may go by another name, and `Error.captureStackTrace` moves the start of a stack to some caller.
const CALL = /^(throw|new)\b|^[\w$.]+\(/;

/** Who made an error: the engine, in an operator or in a built-in function; Node; or a person, with `new`. */
export type Author = "operator" | "built-in" | "node" | "person" | "unknown";

/** Who made this error, by its class, its words and the source at which its stack starts. */
export function authorOf(error: NodeJS.ErrnoException): Author {
  const [top] = framesOf(error);
  if (error.code !== undefined) return /^(node:|<anonymous>$)/.test(top?.file ?? "") ? "node" : "person";
  if (!ENGINE_CLASSES.includes(classNames(error)[0] ?? "")) return "person";
  // The source comes first, since a refusal may be worded like the engine's own errors.
  const source = top ? sourceAt(top).after : "";
  // A library may give an error the stack of another, as Vitest does after `resolves`.
  const borrowed = source.startsWith("new Error(");
  if (!borrowed && CONSTRUCTION.test(source)) return "person";
  if (ENGINE_WORDS.some((words) => words.test(error.message))) return "operator";
  if (top?.file === "<anonymous>") return "built-in";
  if (top?.file.startsWith("node:")) return "node";
  return !borrowed && (source === "" || CALL.test(source)) ? "person" : "unknown";
}
