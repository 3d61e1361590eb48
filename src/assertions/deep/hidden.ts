import { tagOf } from "../../text/kind.js";
import { type Comparing, type Part, type Trail } from "./difference.js";
import { compareGetters, unlistedGetters, unlistedKeys } from "./getters.js";
import { compareProperties } from "./properties.js";
import { isNative, type Shape, shapeOf } from "./shape.js";

const MAX_ITEMS = 1_000_000;

/** Compares two instances of one class, whose properties are equal, by whatever else they show. */
export function* compareHidden(got: object, expected: object, builtIn: boolean, trail: Trail): Comparing {
  const prototype = Object.getPrototypeOf(got) as object | null;
  // A Buffer's getters tell where in Node's pool it lies.
  if (!prototype || isNative(prototype) || ArrayBuffer.isView(got)) return undefined;
  const shape = shapeOf(prototype);
  const closed = isClosed(got, shape, builtIn);
  const difference = closed ? yield* compareShown(got, expected, shape, builtIn) : undefined;
  if (difference || (closed && !shape.views.includes("toJSON"))) return difference;
  // A getter that reads only enumerable properties has nothing to add.
  const unlisted =
    builtIn || unlistedKeys(got).length === 0 ? [] : [...unlistedGetters(got, expected), ...shape.getters];
  const names = [...new Set([...unlisted, ...shape.probing])].filter((name) => name !== "stack");
  return yield* compareGetters(got, expected, names, trail);
}

/** The parts of a closed instance by which {@link compareHidden} always compares it. */
export function shownParts(value: object): Part[] {
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (!prototype || isNative(prototype) || tagOf(value) !== "Object") return [];
  const shape = shapeOf(prototype);
  if (!shape.secretive) return [];
  const views = shape.views.filter((view) => typeof view === "string");
  return views.length > 0
    ? views.map((view) => ({ name: `${view}()`, read: (holder) => look(holder, view) }))
    : shape.getters.map((name) => ({
        name: `.${name}`,
        read: (holder): unknown => Reflect.get(holder, name),
      }));
}

function isClosed(value: object, { secretive }: Shape, builtIn: boolean): boolean {
  return secretive || (!builtIn && Object.keys(value).length === 0);
}

/**
 * Compares two instances by what their class shows, when their properties are not all that they hold: the
 * class has private fields, or they have no properties.
 */
function* compareShown(
  got: object,
  expected: object,
  { getters, views, secrets }: Shape,
  builtIn: boolean,
): Comparing {
  // Reading an iterator would use it up.
  const usable = views.filter((view) => view !== Symbol.iterator || !("next" in got));
  for (const view of usable) {
    const step = (): string => (view === Symbol.iterator ? "[Symbol.iterator]()" : `.${view}()`);
    const difference = yield { got: look(got, view), expected: look(expected, view), step };
    if (difference) return difference;
  }
  const unlisted = builtIn ? [] : [...Reflect.ownKeys(expected), ...Reflect.ownKeys(got)];
  // Beside toJSON(), getters are mostly derived, and may derive for ever. They get a more careful look.
  const keys = usable.includes("toJSON") ? unlisted : [...unlisted, ...getters];
  const difference = yield* compareProperties(got, expected, keys);
  if (difference || usable.length > 0 || secrets.length === 0) return difference;
  const why = (): string =>
    `They may differ in ${secrets.join(", ")}, which cannot be read.\n` +
    "Compare what they show, or give the class a getter or toJSON().";
  return { got, expected, why, undecided: true };
}

function look(value: object, view: Shape["views"][number]): unknown {
  if (view !== Symbol.iterator) return (value as Record<string, () => unknown>)[view]?.();
  const items: unknown[] = [];
  for (const item of value as Iterable<unknown>) {
    if (items.push(item) > MAX_ITEMS) throw new RangeError(`more than ${MAX_ITEMS} items`);
  }
  return items;
}
