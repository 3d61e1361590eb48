import { join } from "node:path";
import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";
import { oneWayImports } from "./scripts/lint/one-way-imports.js";

// Each folder of src/ may import only from those before it.
const layers = `platform libraries text tap process core outcome hosts assertions capture expect-output
  subprocess wrapper audit tables harness cli`.split(/\s+/);
const layout = { rules: { "one-way-imports": oneWayImports(join(import.meta.dirname, "src"), layers) } };

export default defineConfig(
  { ignores: ["dist", ".tmp", "reports", ".stryker-tmp", ".tap"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["t/{hosts,core/hooks}/fixtures/**"], languageOptions: { globals: globals.mocha } },
  { files: ["**/*.{ts,mts,cts}"], extends: [tseslint.configs.recommended] },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": [
        "error",
        { ignoreArrowShorthand: true, ignoreVoidReturningFunctions: true },
      ],
      // Callers in JavaScript pass what the types forbid, and are owed a clear error.
      "@typescript-eslint/no-unnecessary-condition": "off",
    },
  },
  { files: ["src/**/*.ts"], plugins: { layout }, rules: { "layout/one-way-imports": "error" } },
  {
    files: ["src/{harness,cli}/**"],
    rules: { "no-restricted-imports": ["error", { patterns: ["**/subprocess/**"] }] },
  },
);
