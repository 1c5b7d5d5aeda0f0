import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagesFor } from "@lib/running/packages.ts";
import { writePackages } from "../../../src/build/python-packages.ts";
import { wheels } from "./wheel.js";

const PACKAGES = { frond: { depends: ["Leaf_Let"] }, leaf_let: {}, root: {} };
const LEAFLET = "leaf_let-1.0-py3-none-any.whl";

test("wheels are copied, and an import needs its own and those that it depends on", () => {
  const { folder, lock, site } = wheels(PACKAGES);
  writePackages(site, folder, lock);
  expect(readdirSync(join(site, "python-packages"))).toHaveLength(4);
  const offered = JSON.parse(readFileSync(join(site, "python-packages/index.json")));
  expect(packagesFor(["frond", "math"], offered).map(({ name }) => name)).toEqual(["leaf-let", "frond"]);
});

test.each([
  [(folder) => appendFileSync(join(folder, LEAFLET), " "), /leaf_let.* differs from/],
  [(folder) => writeFileSync(join(folder, "moss-1.0.whl"), ""), /moss-1.0.whl is not one of/],
  [(folder) => rmSync(join(folder, LEAFLET)), /frond also needs the wheels of leaf-let/],
])("bad folder %# stops the build", (spoil, message) => {
  const { folder, lock, site } = wheels(PACKAGES);
  spoil(folder);
  expect(() => writePackages(site, folder, lock)).toThrow(message);
});
