import { basename, dirname } from "node:path";

const file = process.env.RUNNER_FILE;

export default {
  root: dirname(file),
  cacheDir: `${import.meta.dirname}/../../../node_modules/.vite`,
  test: {
    include: [basename(file).replace(/[^\w.-]/g, "?")],
    globals: true,
    cache: false,
    testTimeout: 60_000,
    // Once installed, the build is in node_modules, which Vitest leaves to Node.
    server: { deps: { external: [/\/dist\//] } },
  },
};
