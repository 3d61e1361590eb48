export { fail, ok, pass } from "./assertions/basic.js";
export { is, isnt } from "./assertions/equality.js";
export { like, unlike } from "./assertions/like.js";
export { diag, note } from "./assertions/messages.js";
export { bailOut, doneTesting, plan, skip, skipAll } from "./assertions/plan.js";
export { subtest } from "./assertions/subtest.js";
export { todo } from "./assertions/todo.js";

export type { Eventually } from "./core/attempt.js";
export { context, type Context, type ContextOptions } from "./core/context.js";
export { defineAssertion } from "./core/define-assertion.js";
export type {
  BailEvent,
  Comparison,
  DiagEvent,
  Event,
  NoteEvent,
  PlanEvent,
  ResultEvent,
} from "./core/events.js";
export { setHost } from "./core/hosts/current.js";
export type { Diag } from "./core/verdict.js";

export type { Place } from "./text/frames.js";
export type { LinePattern } from "./text/pattern.js";
export { UsageError } from "./text/usage.js";
