import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "**/_site/"] },
  js.configs.recommended,
  { rules: { curly: "error", eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  // Browsers block module scripts on file://, so everything a site loads is a classic script.
  { files: ["**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  // These are joined into one classic script when a site is built.
  { files: ["**/search/*.js", "**/assets/**/*.js"], languageOptions: { sourceType: "module" } },
];
