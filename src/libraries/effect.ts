import type { Library } from "./library.js";

/** Effect, and fp-ts with io-ts, whose results are tagged alike. */
export const effect: Library = {
  isNoSuccess(value) {
    const tag = "_tag" in value ? String(value._tag) : "";
    const isEffect = "~effect/Effect" in value || Symbol.for("effect/Effect") in value;
    return isEffect ? !["Right", "Some", "Success"].includes(tag) : ["Left", "None", "Failure"].includes(tag);
  },
};
