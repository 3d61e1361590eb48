import { globals } from "../../../hosts/common/runner.js";
import { jest } from "../../../libraries/jest.js";
import { type Expect, type Matcher, recordingMatcher } from "./matcher.js";
import type { Recorder, Source } from "./recorder.js";

/** Where every copy of Jest's `expect` keeps its matchers. */
interface Registry {
  matchers: Record<string, Matcher>;
  state: { snapshotState?: unknown };
}

const REGISTRY = Symbol.for("$$jest-matchers-object");
const BUILT_IN = Symbol.for("$$jest-internal-matcher");

/** The custom matchers of Jest's `expect`, in Jest or on its own, whenever they are added. */
export function jestMatchers(recorder: Recorder, loadExpect: () => Expect): Source {
  let undo: (() => void) | undefined;
  let hiddenSnapshots: unknown;

  function follow(registry: Registry): () => void {
    const { matchers } = registry;
    const expect = loadExpect();
    registry.state.snapshotState ??= hiddenSnapshots;
    const tapped = Object.create(null) as Registry["matchers"];
    const set = (_: unknown, name: string, matcher: Matcher): boolean => {
      const isCustom = Reflect.get(matcher, BUILT_IN) !== true && !jest.extendedMatchers?.includes(name);
      matchers[name] = matcher;
      tapped[name] = isCustom ? recordingMatcher(recorder, name, matcher, expect) : matcher;
      return true;
    };
    registry.matchers = Object.assign(new Proxy(tapped, { set }), matchers);
    return () => {
      registry.matchers = matchers;
      // A matcher that is built on snapshots then fails to replay, and cannot write any.
      [hiddenSnapshots, registry.state.snapshotState] = [registry.state.snapshotState, undefined];
    };
  }

  return {
    tap() {
      const registry = globals[REGISTRY] as Registry | undefined;
      if (registry) undo ??= follow(registry);
    },
    untap() {
      undo?.();
      undo = undefined;
    },
  };
}
