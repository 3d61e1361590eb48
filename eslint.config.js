import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

// Each folder of src/ may import only from those before it.
const layers = "text tap core assertions capture expect-output subprocess wrapper audit harness cli".split(
  " ",
);

const importsRunOneWay = layers.slice(0, -1).map((folder, index) => ({
  files: [`src/${folder}/**`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${layers.slice(index + 1).join("|")})/`,
            message: `src/${folder} may import only from the folders before it: see docs/architecture.md.`,
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ["dist", ".tmp", "reports", ".stryker-tmp", ".tap"] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ["t/{hosts,hooks}/fixtures/**"], languageOptions: { globals: globals.mocha } },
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
  importsRunOneWay,
);
