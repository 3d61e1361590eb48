import { asText } from "../text/show.js";

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  return asText((error as Partial<Error> | null | undefined)?.message ?? error);
}
