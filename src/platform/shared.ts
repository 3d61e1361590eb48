// One key for all of it, which a runner that looks for leaked globals can be told to allow.
const KEY = Symbol.for("proofmark.v2");

/**
 * State that every copy of Proofmark in this process sees: the ES module build, the CommonJS build and
 * each entry point. The number in the key changes with the shape of that state, to keep releases apart.
 * What is kept here must not be told apart by `instanceof`.
 */
export function shared<State extends object>(name: string, create: () => State): State {
  const holder = globalThis as { [KEY]?: Record<string, State | undefined> };
  const states = (holder[KEY] ??= Object.create(null) as Record<string, State | undefined>);
  return (states[name] ??= create());
}
