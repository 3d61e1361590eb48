import { currentHub } from "../core/current-hub.js";
import type { Hub } from "../core/hub.js";
import { currentScope } from "../core/scope.js";

/**
 * From now on, a failing assertion throws once it has given its diagnostics. A TODO or a captured one does not.
 *
 * `finally` blocks run, and a script exits with 255. These rules also hold for `bailOnFail`:
 * - A call overrides the variables, and BAIL_ON_FAIL overrides DIE_ON_FAIL.
 * - A call holds for the run that it is made in, and for its subtests. One made in a subtest ends with that
 *   subtest.
 * - A failure inside a `testOut` declaration or a wrapped call does not stop the run. A group first runs all
 *   its checks.
 * - In `ok(value) || diag(text)` the run stops before `diag`. Give the text to `ok`, or wrap both in
 *   `defineAssertion`, which stops only when its body has ended.
 * - Under a runner a failure already ends its test, so only what happens inside a `subtest` changes. To stop
 *   the other tests, use the runner's own flag, such as `--bail`.
 */
export function dieOnFail(): void {
  setOnFail("die");
}

/** From now on, a failing assertion bails out once it has given its diagnostics. A TODO or a captured one does not. */
export function bailOnFail(): void {
  setOnFail("bail");
}

/** From now on, the run goes on after a failure, whatever DIE_ON_FAIL and BAIL_ON_FAIL say. */
export function restoreFail(): void {
  setOnFail("go on");
}

function setOnFail(action: Hub["onFail"]): void {
  currentHub(currentScope()).onFail = action;
}
