import { tapOutput } from "../../core/tap-output/destinations.js";
import type { Output } from "../../core/tap-settings.js";
import { defaultSettings, versionFromEnvironment } from "../../core/tap-settings.js";
import { currentHub } from "../../core/current-hub.js";
import { realStream } from "../../platform/real-output.js";
import { makeReliable } from "../../platform/stdio.js";
import { Hub } from "../../core/hub.js";
import { type Scope, todoFor } from "../../core/scope.js";
import { TapWriter } from "../../core/tap-output/tap-writer.js";
import { shared } from "../../platform/shared.js";
import { checkKeys } from "../../text/usage.js";
import { makeBuilder } from "./make-builder.js";
import type { Builder } from "./types.js";

/** The builder of the current run: it reports wherever `ok` would, and shares its count and its plan. */
export const builder: Builder = shared("builder", () => makeBuilder((scope) => scope));

/** Options of {@link createBuilder}. Each is the argument of the method of that name. */
export interface BuilderOptions {
  output?: Output | string | URL | undefined;
  failureOutput?: Output | string | URL | undefined;
  todoOutput?: Output | string | URL | undefined;
  tapVersion?: 12 | 14 | undefined;
}

/**
 * A builder with a count, a plan and outputs of its own. It writes TAP in every host, and nothing captures it.
 * It never ends the process or sets the exit code: ask its `isPassing`.
 */
export function createBuilder(options: BuilderOptions = {}): Builder {
  checkKeys("The options of createBuilder", options, ["output", "failureOutput", "todoOutput", "tapVersion"]);
  const settings = defaultSettings(versionFromEnvironment());
  const hub = new Hub(new TapWriter(tapOutput(settings), settings));
  const created = makeBuilder((scope) => aimAt(hub, scope));
  created.tapVersion(options.tapVersion);
  for (const method of ["output", "failureOutput", "todoOutput"] as const) {
    const output = created[method](options[method]);
    for (const stream of [realStream("stdout"), realStream("stderr")])
      if (output === stream) makeReliable(stream);
  }
  return created;
}

/** The scope in which a builder reports to a hub of its own. The caller's TODO holds there too. */
export function aimAt(hub: Hub, scope: Scope): Scope {
  const todo = scope.todo && todoFor(scope, currentHub(scope));
  return { ...scope, hub, todo: todo && { reason: todo.reason, hub } };
}
