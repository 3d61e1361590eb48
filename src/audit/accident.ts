import { classNames } from "../text/class.js";
import { type Frame, framesOf } from "../text/frames.js";
import { isError } from "../text/show-error.js";
import { isUsageError } from "../text/usage.js";
import { sourceAt } from "./origin.js";

const ENGINE_CLASSES = ["TypeError", "RangeError", "ReferenceError", "SyntaxError", "URIError"];
// What V8 says when an operator, a call or a property access goes wrong.
const ENGINE_WORDS = new RegExp(
  [
    "^Cannot (read|set|convert|mix|use 'in'|destructure|assign|add|delete|create|define|redefine|access|write)",
    " is not (a function|a constructor|defined|(async )?iterable|extensible)",
    "^(Maximum call stack|Right-hand side of|Invalid (array|string) length|Assignment to constant)",
    "^(Class constructor|Receiver must be|Spread syntax|Iterator result|Result of the Symbol|Division by zero)",
    "^(BigInts have no|Found non-callable|Function has non-object prototype|'\\w+' on proxy)",
  ].join("|"),
);
const MALFORMED =
  /^(The assertion returned |An assertion returned |Unexpected return from a matcher|Invalid Chai property)/;
const CONSTRUCTION = /^(throw\s+)?(new\s+)?[\w$.]*Error\(/;

/** Whether an error that is no failed assertion came by accident, and is not a refusal that someone wrote. */
export function isAccident(error: unknown): boolean {
  if (!isError(error) || isMalformedResult(error)) return true;
  if (isUsageError(error)) return false;
  const { code, syscall } = error as NodeJS.ErrnoException;
  // Node's checks of arguments are refusals. Its other errors are not.
  if (syscall !== undefined || /MODULE_NOT_FOUND/.test(String(code))) return true;
  if (code !== undefined || !ENGINE_CLASSES.includes(classNames(error)[0] ?? "")) return false;
  const [top] = framesOf(error);
  if (top?.file === "<anonymous>") return true;
  return ENGINE_WORDS.test(error.message) && !(top && isConstruction(top));
}

/** Whether the wrapper or a library complains of what the assertion returned. */
export function isMalformedResult(error: unknown): boolean {
  return (
    isError(error) && (MALFORMED.test(error.message) || /^\S*message is not a function$/.test(error.message))
  );
}

// A refusal may be worded like the engine's own errors, but only a refusal's stack starts at `new TypeError`.
function isConstruction(frame: Frame): boolean {
  return CONSTRUCTION.test(sourceAt(frame).after);
}
