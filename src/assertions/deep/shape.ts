/** What a class, with those that it extends, keeps to itself and what it shows. */
export interface Shape {
  /** The names of its getters. */
  readonly getters: readonly string[];
  /** The getters and views that may read more than its properties: a private field, or a WeakMap. */
  readonly probing: readonly PropertyKey[];
  /** The methods that stand for the whole of an instance. */
  readonly views: readonly (string | typeof Symbol.iterator)[];
  /** Whether it declares private fields. */
  readonly secretive: boolean;
  /** The private fields that no getter gives away. */
  readonly secrets: readonly string[];
}

const VIEWS = ["toJSON", "valueOf", "toString", Symbol.iterator] as const;
const privateField = (): RegExp => /(?<=[;{}\n][ \t]*)#[\p{ID_Continue}$]+(?=[ \t]*[=;}\r\n])/gu;
// What TypeScript, Babel and esbuild make of a private field for an older target.
const COMPILED_FIELD = /_classPrivateField(?:Set|Init)|__privateAdd\(/;
// Anything but `this.name`: a private field, a method, a computed key, or `this` handed to something else.
const PROBES = /\bthis\b(?!\.[\w$]+(?![\w$(]))|\bsuper\b|\[native code\]/;
const HANDS_ITSELF_ON = /\.get\(this\)/;
const LONGEST_CHAIN = 100;
const shapes = new WeakMap<object, Shape>();
const natives = new WeakMap<object, boolean>();

/** The shape of the class that has this prototype. */
export function shapeOf(prototype: object): Shape {
  const shape = shapes.get(prototype) ?? readShape(prototype);
  shapes.set(prototype, shape);
  return shape;
}

/** Whether this is the prototype of one of JavaScript's own classes, in any realm. */
export function isNative(prototype: object): boolean {
  const native = natives.get(prototype) ?? sourceOf(prototype).endsWith("{ [native code] }");
  natives.set(prototype, native);
  return native;
}

/**
 * The prototype of the built-in class that an object belongs to or extends, if that class has a tag of its own.
 * Such a class keeps its state where no property shows it.
 */
export function taggedBase(value: object): object | undefined {
  const written = writtenChain(Object.getPrototypeOf(value) as object | null);
  const base = Object.getPrototypeOf(written.at(-1) ?? value) as object | null;
  return base && isNative(base) && Object.hasOwn(base, Symbol.toStringTag) ? base : undefined;
}

/** The names of the getters that an object inherits, from built-in classes too. */
export function allGetters(value: object): string[] {
  const names: string[] = [];
  let link = Object.getPrototypeOf(value) as object | null;
  for (let left = LONGEST_CHAIN; link !== null && left > 0; left--) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(link)))
      if ("get" in descriptor) names.push(name);
    link = Object.getPrototypeOf(link) as object | null;
  }
  return names;
}

function readShape(prototype: object): Shape {
  const chain = writtenChain(prototype);
  const getters = chain
    .flatMap((link) => Object.entries(Object.getOwnPropertyDescriptors(link)))
    .flatMap(([name, descriptor]) => {
      const getter = (descriptor as { get?: unknown }).get;
      return getter ? [{ name, source: Function.prototype.toString.call(getter) }] : [];
    });
  const source = chain.map(sourceOf).join("\n");
  const fields = source.match(privateField()) ?? (COMPILED_FIELD.test(source) ? ["private fields"] : []);
  const given = getters.flatMap(({ name, source }) => [
    `#${name}`,
    /return this\.(#[^\s;}]+)/.exec(source)?.[1],
  ]);
  return {
    getters: getters.map(({ name }) => name),
    probing: chain.flatMap(probingMembers),
    views: VIEWS.filter((view) => chain.some((link) => Object.hasOwn(link, view))),
    secretive: fields.length > 0,
    secrets: fields.filter((field) => !given.includes(field)),
  };
}

function probingMembers(prototype: object): PropertyKey[] {
  return Reflect.ownKeys(prototype).filter((key) => {
    const { get, value } = Object.getOwnPropertyDescriptor(prototype, key) as {
      get?: unknown;
      value?: unknown;
    };
    const [member, sign] = get ? [get, PROBES] : [isView(key) && value, HANDS_ITSELF_ON];
    return typeof member === "function" && sign.test(Function.prototype.toString.call(member));
  });
}

/** Whether this names a method that takes no argument and tells what an object holds. */
export function isView(key: PropertyKey): boolean {
  return ["toJSON", "valueOf", "toString", "resolvedOptions", "deref"].includes(key as string);
}

/** What a getter or a view shows of an object. */
export function shownBy(value: object, key: PropertyKey, receiver: unknown = value): unknown {
  const member: unknown = Reflect.get(value, key, receiver);
  return isView(key) && typeof member === "function" ? member.call(receiver) : member;
}

function writtenChain(prototype: object | null): object[] {
  const chain: object[] = [];
  let link = prototype;
  while (link !== null && !isNative(link) && chain.push(link) < LONGEST_CHAIN) {
    link = Object.getPrototypeOf(link) as object | null;
  }
  return chain;
}

function sourceOf(prototype: object): string {
  const owner: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return typeof owner === "function" && owner.prototype === prototype
    ? Function.prototype.toString.call(owner)
    : "";
}
