import type { Library } from "./library.js";

/** The engine of Node and Deno. */
export const v8: Library = {
  engineWords: [
    /^Cannot (read|set|convert|mix|use 'in'|destructure|assign|add|delete|create|define|redefine|access|write)/,
    / is not (a function|a constructor|defined|(async )?iterable|extensible)/,
    /^(Maximum call stack|Right-hand side of|Invalid (array|string) length|Assignment to constant)/,
    /^(Class constructor|Receiver must be|Spread syntax|Iterator result|Result of the Symbol|Division by zero|Derived constructors)/,
    /^(BigInts have no|Found non-callable|Function has non-object prototype|'\w+' on proxy)/,
  ],
};
