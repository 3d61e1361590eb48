import { asText } from "../text/show.js";
import { UsageError } from "../text/usage.js";

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return asText((error as Partial<Error> | null | undefined)?.message ?? error);
}

/** Does `work`. If that throws, so does this: "Cannot `action`", and the cause. */
export function tryTo<Value>(action: string, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    throw new UsageError(`Cannot ${action}: ${messageOf(error)}`);
  }
}
