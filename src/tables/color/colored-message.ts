import type { Outcome } from "../../outcome/outcome.js";
import { stripColor } from "../../text/color.js";
import { isError } from "../../text/show-error.js";
import { tagColors } from "./tags.js";

/** The plain message of an outcome, with the colours that it had as tags. Call it while colour is still forced. */
export function withColorTags(plain: string, { events, error, value }: Outcome): string {
  const returned: unknown = Object.getOwnPropertyDescriptor(Object(value), "message")?.value;
  const texts = [
    isError(error) ? error.message : undefined,
    typeof returned === "function" ? (returned.call(value) as unknown) : returned,
    ...events.flatMap((event) =>
      event.type === "result" ? [event.coloredName ?? event.name, event.diag] : [],
    ),
    ...events.map((event) => (event.type === "diag" ? event.message : undefined)),
  ];
  const trim = (text: string): string => text.replace(/\n+$/, "");
  // The message is made of these texts without their colours, so each is put back in its place.
  return texts
    .filter((text) => typeof text === "string")
    .reduce((message, text) => message.replace(trim(stripColor(text)), () => trim(tagColors(text))), plain);
}
