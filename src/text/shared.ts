/**
 * State that every copy of Proofmark in this process sees: the ES module build, the CommonJS build and
 * each entry point. What is kept here must not be told apart by `instanceof`.
 */
export function shared<State extends object>(name: string, create: () => State): State {
  const holder = globalThis as Record<symbol, State | undefined>;
  return (holder[Symbol.for(`proofmark.v1.${name}`)] ??= create());
}
