import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: {
    alias: Object.fromEntries(
      Object.entries({
        lib: "lib",
        course: "course",
        kit: "components/kit",
        figures: "components/figures",
        notebook: "components/notebook",
        story: "components/story",
      }).map(([name, folder]) => [`@${name}`, `${import.meta.dirname}/src/${folder}`]),
    ),
  },
  test: {
    include: ["tests/**/*.test.js"],
    setupFiles: ["tests/unit/setup.js"],
    // No test is about speed. This only has to catch one that never ends.
    testTimeout: 120_000,
  },
});
