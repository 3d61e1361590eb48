import type { HubContext } from "./context.js";
import type { Event } from "./events.js";

/** Passes on an event of an inner run, under the TODO in force. A plan stays inside, since it counted that run. */
export function forward(ctx: HubContext, event: Event): void {
  if (event.type === "result") ctx.report(event);
  else if (event.type === "bail") ctx.bail(event.reason);
  else if (event.type === "diag") ctx.send({ ...event, todo: event.todo === true || ctx.todo !== undefined });
  else if (event.type !== "plan") ctx.send(event);
}
