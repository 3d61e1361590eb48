import { types } from "node:util";
import { defineAssertion } from "../core/define-assertion.js";
import type { Check } from "../text/check.js";
import { isReference } from "../text/kind.js";
import { showInline } from "../text/show-bounded.js";
import { refuse } from "../text/usage.js";
import { checkProblems, checkNoMore, type Member, type OneOrMany, toMembers } from "./members.js";

/**
 * Passes if a module's namespace, or any other object, has every one of these names.
 *
 * A name counts even if its value is `undefined`. What every object or function inherits, such as `toString`,
 * does not count. It is a `UsageError` to give the module's name, or an `import()` that was not awaited.
 */
export const importedOk = defineAssertion(
  (ctx, namespace: object, names: OneOrMany<Member>, name?: string, ...surplus: never[]): boolean => {
    checkNoMore("importedOk", surplus);
    const { pass, diag } = checkImported(namespace, names, true);
    return ctx.ok(pass, name, diag);
  },
);

/** Passes if a module's namespace, or any other object, has none of these names. */
export const notImportedOk = defineAssertion(
  (ctx, namespace: object, names: OneOrMany<Member>, name?: string, ...surplus: never[]): boolean => {
    checkNoMore("notImportedOk", surplus);
    const { pass, diag } = checkImported(namespace, names, false);
    return ctx.ok(pass, name, diag);
  },
);

/** The check behind {@link importedOk} and, when the names are not `wanted`, {@link notImportedOk}. */
function checkImported(namespace: unknown, names: unknown, wanted: boolean): Check {
  // A module's name, or an import() that nobody awaited, lacks every name.
  if (!isReference(namespace) || types.isPromise(namespace)) {
    refuse("The namespace", "an object, such as what `await import()` gives", namespace);
  }
  const wrong = toMembers("The names to look for", names).filter((name) => has(namespace, name) !== wanted);
  const verb = wanted ? "does not export" : "exports";
  return checkProblems(
    namespace,
    wrong.map((name) => `${verb} ${showInline(name)}`),
  );
}

// CommonJS may export an instance, whose methods are inherited. What every object or function inherits is no export.
function has(namespace: object, name: Member): boolean {
  const common = typeof namespace === "function" ? Function.prototype : Object.prototype;
  return Object.hasOwn(namespace, name) || (name in namespace && !(name in common));
}
