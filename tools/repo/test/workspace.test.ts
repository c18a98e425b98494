import { expect, test } from "vitest";
import { libraries, packages, read } from "../src/workspace.js";

const outside = ({ dependencies = {} }) =>
  Object.entries(dependencies).filter(([name]) => !name.startsWith("@enumerant/"));

test("no library depends on anything outside the workspace", () => {
  expect(libraries().flatMap(outside)).toEqual([]);
});

test("the root, which a git install gets, has the outside dependencies of every package", () => {
  const { dependencies } = JSON.parse(read("package.json"));
  expect(dependencies).toEqual(Object.fromEntries(packages().flatMap(outside)));
});

test.each(packages())("$name carries the licence", ({ folder }) => {
  expect(read(`${folder}/LICENSE`)).toBe(read("LICENSE"));
});
