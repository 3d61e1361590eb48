import { isDeepStrictEqual, types } from "node:util";
import { showBrief } from "../text/show.js";
import { checkFunction, UsageError } from "../text/usage.js";
import { type Context, contextAbove } from "./context.js";
import type { Event } from "./events.js";
import { currentHub } from "./current-hub.js";
import type { Hub } from "./hub.js";
import { currentScope } from "./scope.js";
import { addFollowUp } from "./follow-ups.js";
import type { Hook, HookInfo } from "./hooks.js";

/**
 * Calls `fn` with each event of the current run and its subtests, before the event is recorded. It may change
 * the event, or return another of the same type. Returns its remover.
 *
 * A munger cannot drop an event, and must not be `async`. The verdict that it leaves is the one that counts.
 * One that hides a secret in `diag` must also mind `name`, `actual`, `expected` and the `message` of a
 * diagnostic.
 *
 * An error in a munger or a listener reaches the caller of the assertion, and the event is still recorded. A
 * hook is not called for the events that it sends itself.
 */
export function munge(fn: (event: Event, info: HookInfo) => unknown): () => void {
  checkSynchronous("munge", fn);
  return addHook({ kind: "munge", fn });
}

/** Calls `fn` with each event of the current run and its subtests, once it is recorded. Returns its remover. */
export function listen(fn: (event: Readonly<Event>, info: HookInfo) => unknown): () => void {
  checkFunction("The callback given to listen", fn);
  return addHook({ kind: "listen", fn });
}

/**
 * Calls `fn` once, before the final plan of the current run, and it may still assert. Its context blames the
 * line that called `followUp`. Returns its remover.
 *
 * It runs at `doneTesting`, or else when its run ends. A crash, a bail-out or a skip-all drops it. It must
 * not be `async`, and an error in it is a failed result.
 */
export function followUp(fn: (ctx: Context) => unknown): () => void {
  checkSynchronous("followUp", fn);
  const ctx = contextAbove(followUp);
  return addFollowUp(ctx.hub, () => fn(ctx), ctx.call.site());
}

/**
 * Calls `plugin(config)` unless the current run already uses that plugin, and returns what that one call
 * returned. A bundle is a plugin that uses others.
 *
 * A run also uses the plugins of the runs whose hooks reach it. A later call with another configuration is
 * refused, since that would be ignored.
 */
export function use<Config extends [config?: unknown], Returned>(
  plugin: (...config: Config) => Returned,
  ...config: Config
): Returned {
  checkFunction("The plugin given to use", plugin);
  const hub = currentHub(currentScope());
  const known = installed(hub, plugin);
  if (known) {
    if (config[0] === undefined || isDeepStrictEqual(config[0], known.config)) return known.value as Returned;
    throw new UsageError(
      `The plugin ${plugin.name || "given to use"} is already in use with ${showBrief(known.config)}, ` +
        `so ${showBrief(config[0])} would be ignored. Give the configuration at its first use.`,
    );
  }
  // Entered first, so that bundles may use each other.
  const entry: Installed = { config: config[0] };
  (hub.plugins ??= new Map()).set(plugin, entry);
  try {
    return (entry.value = plugin(...config));
  } catch (error) {
    hub.plugins.delete(plugin);
    throw error;
  }
}

type Installed = { config: unknown; value?: unknown };

function installed(hub: Hub | undefined, plugin: object): Installed | undefined {
  return hub && (hub.plugins?.get(plugin) ?? installed(hub.outer, plugin));
}

function addHook(hook: Hook): () => void {
  const hub = currentHub(currentScope());
  (hub.hooks ??= new Set()).add(hook);
  return () => void hub.hooks?.delete(hook);
}

function checkSynchronous(tool: string, fn: unknown): void {
  checkFunction(`The callback given to ${tool}`, fn);
  if (types.isAsyncFunction(fn))
    throw new UsageError(`The callback given to ${tool} must not be async, since nothing can wait for it.`);
}
