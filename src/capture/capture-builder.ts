import { aimAt } from "../assertions/builder/builder.js";
import { makeBuilder } from "../assertions/builder/make-builder.js";
import type { Builder } from "../assertions/builder/types.js";
import { currentHub } from "../core/current-hub.js";
import { Hub } from "../core/hub.js";

/**
 * A builder to hand to a library. Inside a capture, what it is told goes to that capture. Outside any, it prints
 * nothing, leaves the count and the exit code alone, and keeps its results for `details` and `summary`.
 */
export function captureBuilder(): Builder {
  const silent = new Hub({ write: () => undefined, ignoresPlaceOfPass: true });
  return makeBuilder((scope) => (currentHub(scope).captured ? scope : aimAt(silent, scope)));
}
