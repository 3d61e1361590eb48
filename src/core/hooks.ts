import { refuse, UsageError } from "../text/usage.js";
import { isThenable } from "./attempt.js";
import type { Event } from "./events.js";

/** What a hook is told besides the event. */
export interface HookInfo {
  /** How many subtests lie between the hook and the event: 0 for an event of the hook's own run. */
  readonly nesting: number;
}

/** A function that a hub calls for each event, before it records the event or after. */
export interface Hook {
  readonly kind: "munge" | "listen";
  readonly fn: (event: Event, info: HookInfo) => unknown;
  /** Set while it runs, so that it is not called for the events that it sends itself. */
  busy?: boolean;
}

/** The part of a hub that says which hooks reach it. */
interface Hooked {
  readonly hooks: Set<Hook> | undefined;
  readonly outer: Hooked | undefined;
  readonly role: string;
}

const DIRECTIVES: unknown[] = ["", "skip", "todo", "todo_skip"];

/** Has `record` take the event, between the mungers and the listeners that reach this hub. */
export function passThroughHooks(hub: Hooked, event: Event, record: () => void): void {
  // No error may keep an event from being recorded, or from a later hook: whoever catches it would lose a failure.
  const errors: unknown[] = [];
  const guarded = (step: () => void): void => {
    try {
      step();
    } catch (error) {
      errors.push(error);
    }
  };
  for (const [hook, info] of hooksOf(hub, "munge")) guarded(() => applyMunger(hook, event, info));
  guarded(record);
  for (const [hook, info] of hooksOf(hub, "listen")) guarded(() => call(hook, event, info));
  if (errors.length > 0) throw errors[0];
}

/** The outermost hub's first, and each hub's in the order of installing. */
function hooksOf(hub: Hooked | undefined, kind: Hook["kind"], nesting = 0): [Hook, HookInfo][] {
  if (!hub) return [];
  const own = [...(hub.hooks ?? [])].filter((hook) => hook.kind === kind && !hook.busy);
  return [
    ...hooksOf(hub.outer, kind, nesting + (hub.role === "subtest" ? 1 : 0)),
    ...own.map((hook): [Hook, HookInfo] => [hook, { nesting }]),
  ];
}

// On a copy, so that a munger which breaks leaves the event as it was.
function applyMunger(hook: Hook, event: Event, info: HookInfo): void {
  const draft = { ...event };
  const returned = call(hook, draft, info);
  if (isThenable(returned))
    throw new UsageError("A munger returned a promise, but an event cannot wait. It must not be async.");
  const changed = (typeof returned === "object" ? returned : draft) as Event | null;
  if (changed?.type !== event.type)
    refuse("What a munger gives back", `an event of the same type, "${event.type}"`, changed);
  if (changed.type === "result") {
    const { pass, name, directive, reason, diag } = changed;
    if (typeof pass !== "boolean") refuse("A munged result's pass", "a boolean", pass);
    if (!DIRECTIVES.includes(directive))
      refuse("A munged result's directive", '"", "skip", "todo" or "todo_skip"', directive);
    for (const [field, text] of Object.entries({ name: name ?? "", reason, diag }))
      if (typeof text !== "string") refuse(`A munged result's ${field}`, "a string", text);
  }
  for (const key of Object.keys(event)) if (!(key in changed)) Reflect.deleteProperty(event, key);
  Object.assign(event, changed);
}

function call(hook: Hook, event: Event, info: HookInfo): unknown {
  const { fn } = hook;
  hook.busy = true;
  try {
    return fn(event, info);
  } finally {
    hook.busy = false;
  }
}
