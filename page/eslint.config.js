// Its paths are from the repository's root, where `npm run lint` calls it.

import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

export default [
  js.configs.recommended,
  ...typescript.configs.strict.map((config) => ({ ...config, files: ["**/*.ts"] })),
  { languageOptions: { globals: globals.browser } },
  { files: ["conformance/**/*js", "page/*.js", "page/test/*.js", "scripts/*.js"], languageOptions: { globals: globals.node } },
];
