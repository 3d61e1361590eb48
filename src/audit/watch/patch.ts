import { Patches } from "../../platform/patch.js";
import { shared } from "../../platform/shared.js";

/** What the running audits intercept. The last audit to end undoes it. */
export const patches: Patches = shared("auditPatches", () => new Patches());
