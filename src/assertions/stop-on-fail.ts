import { currentHub } from "../core/current-hub.js";
import type { Hub } from "../core/hub.js";
import { currentScope } from "../core/scope.js";

/** From now on, a failing assertion throws once it has given its diagnostics. A TODO or a captured one does not. */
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
