/** Stands in for a method. `proceed` calls the original with the arguments that it is given. */
type Wrapper<Self> = (proceed: (args: unknown[]) => unknown, args: unknown[], self: Self) => unknown;

/** Replaces a method for good, if there is one. Through a proxy, so that it keeps its name and properties. */
export function wrap<Self>(object: Self, name: string, wrapper: Wrapper<Self>): void {
  const original: unknown = Reflect.get(Object(object) as object, name);
  if (typeof original !== "function") return;
  const apply = (_: unknown, self: Self, args: unknown[]): unknown =>
    wrapper((given) => Reflect.apply(original, self, given), args, self);
  const value = new Proxy(original, { apply });
  // The methods that Bun's objects inherit are read-only.
  if (!Reflect.set(object as object, name, value)) Reflect.defineProperty(object as object, name, { value });
}

/** Calls `listener` after each call of a method that returns. */
export function after<Self>(
  object: Self,
  name: string,
  listener: (self: Self, args: unknown[], returned: unknown) => unknown,
): void {
  wrap(object, name, (proceed, args, self) => {
    const returned = proceed(args);
    listener(self, args, returned);
    return returned;
  });
}
