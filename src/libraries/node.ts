import type { Library } from "./library.js";

/** Node's own modules, node:assert and node:test among them. */
export const node: Library = {
  failures: [{ code: /^ERR_ASSERTION$/ }],
  crashes: [{ field: "syscall" }, { field: "errno" }, { code: /MODULE_NOT_FOUND/ }],
  // With these, `node --test` exits 0 on a failing file.
  variables: /^NODE_(TEST_\w+|UNIQUE_ID|CHANNEL_\w+)$/,
};
