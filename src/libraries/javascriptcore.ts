import type { Library } from "./library.js";

/** The engine of Bun. */
export const javaScriptCore: Library = {
  engineWords: [
    /\((evaluating|near|In) '/,
    /^(Right hand side of|Invalid mix of BigInt|Conversion from 'BigInt'|BigInt does not support|No default value)/,
    /^(Attempt(ed|ing) to (assign|define|change)|Unable to delete property|Cannot call a class constructor)/,
    /^(Array length must be a positive|0 is an invalid divisor|Proxy has already been revoked|Out of memory)/,
    /^(Can't find variable|Right side of assignment cannot be destructured)/,
  ],
  builtInLocation: /^(native|unknown|)(:\d+){0,2}$/,
};
