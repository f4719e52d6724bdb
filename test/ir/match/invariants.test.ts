import { expect, test } from "vitest";
import { moduleWith, World } from "../../../driver/haskell/labs/support/match-world.ts";
import { verify } from "../../../ir/kit/verify.ts";
import { Grouped } from "../../../ir/match/grouped.ts";
import { NoLiteralGroups } from "../../../ir/match/no-literal-groups.ts";
import { Tidy } from "../../../ir/match/tidy.ts";
import {
  bind,
  call,
  con,
  conPattern,
  FAIL,
  firstOf,
  lambda,
  variable,
  WILDCARD,
} from "../../../ir/shared/core/build.ts";

const leaf = con(World.Leaf);
const orLeaf = (first) => firstOf([first, leaf]);
const matrix = (patterns, body = leaf) =>
  orLeaf({ tag: "Matrix", subjects: ["v"], rows: [{ tag: "Row", patterns, body }] });
const group = (...branches) => ({ tag: "ConstructorGroup", subject: "v", branches });
const branch = (name, fields, body = leaf) => ({ name, fields, body });
const caseOf = (alt, fallback) => ({ tag: "Case", scrutinee: variable("v"), binder: "b", alts: [alt], fallback });

function complaintAbout(language, body) {
  const module = moduleWith(leaf);
  const types = module.decls.filter((decl) => decl.tag === "DataType");
  const define = { tag: "Define", binding: bind(World.subject, lambda(["v"], body)) };
  return verify(language, { ...module, decls: [...types, define] })?.expected;
}

test("well-formed matches pass", () => {
  expect(
    complaintAbout(Tidy, matrix([conPattern(World.Tag, [{ ...WILDCARD, names: ["x"] }])], variable("x"))),
  ).toBeUndefined();
  expect(
    complaintAbout(Grouped, orLeaf(group(branch(World.Tag, ["x"], variable("x")), branch(World.Leaf, [], FAIL)))),
  ).toBeUndefined();
});

test.each([
  ["a lost variable", Tidy, matrix([WILDCARD], variable("x")), "in scope, not x"],
  ["a newtype's constructor", Tidy, matrix([conPattern(World.Wrap, [WILDCARD])]), "a newtype's constructor"],
  ["a missing argument", Tidy, matrix([conPattern(":", [WILDCARD])]), "2 fields for :"],
  ["a row that is too wide", Tidy, matrix([WILDCARD, WILDCARD]), "one pattern for each subject"],
  ["a failure with nowhere to go", Grouped, group(branch(World.Leaf, [])), "an enclosing Else"],
  ["a failure in an argument", Grouped, orLeaf(call(leaf, [FAIL])), "an enclosing Else"],
  ["a repeated branch", Grouped, orLeaf(group(branch(World.Leaf, []), branch(World.Leaf, []))), "one branch for"],
  [
    "a copied binder",
    Grouped,
    orLeaf(group(branch(World.Tag, ["x"]), branch(World.Fork, ["x", "y"]))),
    "binds already",
  ],
  [
    "a field used in another branch",
    Grouped,
    orLeaf(group(branch(World.Tag, ["x"]), branch(World.Leaf, [], variable("x")))),
    "not x",
  ],
  [
    "a switch on a Double",
    NoLiteralGroups,
    caseOf({ tag: "LitAlt", kind: "double", value: "1", body: leaf }, leaf),
    "an equality test",
  ],
  [
    "a switch without a fallback",
    NoLiteralGroups,
    caseOf({ tag: "LitAlt", kind: "int", value: "1", body: leaf }),
    "a fallback",
  ],
  ["a partial Case", NoLiteralGroups, caseOf({ tag: "ConAlt", ...branch(World.Leaf, []) }), "a fallback"],
])("%s is rejected", (_, language, body, complaint) => {
  expect(complaintAbout(language, body)).toContain(complaint);
});
