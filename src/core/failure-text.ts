import { showPlace } from "../text/frames.js";
import { limitReport } from "../text/limits.js";
import { indent } from "../text/pattern.js";
import { type Event, isFailure, type ResultEvent } from "./events.js";

/** "Failed test 'name' at FILE line N.", as it stands above a failure's diagnostics. */
export function failureHeader(result: ResultEvent): string {
  const failed = result.directive === "todo" ? "  Failed (TODO) test" : "  Failed test";
  const name = result.name === undefined ? "" : ` '${result.name}'\n `;
  return `${failed}${name} at ${showPlace(result)}.`;
}

/** Every failure and diagnostic among these events, with those of failed subtests indented below them. */
export function failureReport(events: readonly Event[]): string {
  return limitReport(events.flatMap(reportLines).join("\n"));
}

function reportLines(event: Event): string[] {
  if (event.type === "diag") return [event.message];
  if (event.type === "bail") return [`Bail out!  ${event.reason}`];
  if (!isFailure(event)) return [];
  const inside = failureReport(event.subtest?.events ?? []);
  return [failureHeader(event), event.diag, inside && indent(inside, "  ")].filter((part) => part !== "");
}
