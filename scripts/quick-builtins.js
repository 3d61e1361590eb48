/**
 * An esbuild plugin for the ES module build. `import ... from "node:fs"` makes Node read every export of that
 * module, which loads streams and much else that we never use. `getBuiltinModule` loads only the module.
 */
export const quickBuiltins = {
  name: "quick-builtins",
  setup({ onLoad, onResolve }) {
    onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "builtin", sideEffects: false }));
    onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => {
      const names = Object.keys(process.getBuiltinModule(path));
      const lines = [
        `const builtin = process.getBuiltinModule("${path}");`,
        "export default builtin;",
        "const pick = (name) => builtin[name];",
        // Marked pure, so that those that nothing imports are dropped.
        ...names.map((name) => `export const ${name} = /* @__PURE__ */ pick("${name}");`),
      ];
      return { contents: lines.join("\n") };
    });
  },
};
