import { expect, test } from "vitest";
import { moduleOf } from "../../../ir/shared/names.ts";
import { typeCon, typeVar } from "../../../ir/shared/types.ts";
import { instanceField, nameInstances } from "../../../ir/types/support/dictionary-names.ts";

const [a, b] = [typeVar("a"), typeVar("b")];
const show = (type) => typeCon("Lamina.Show.Show", type);

test("an instance is named after its class and type constructors", () => {
  const heads = [show(typeCon("A.B.Tree", a)), show(typeCon("[]", typeCon("(,)", a, b)))];
  expect(nameInstances("A.B", heads)).toEqual(["A.B.$fShowTree", "A.B.$fShowListTuple2"]);
});

test("heads that read alike get different names, whatever their order", () => {
  const heads = [
    typeCon("(,)", a, b),
    typeCon("(,)", a, a),
    typeCon("X.T"),
    typeCon("Y.T"),
    typeCon("X.+"),
    typeCon("X.*"),
  ].map(show);
  const names = nameInstances("M", heads);
  expect(new Set(names).size).toBe(heads.length);
  expect(nameInstances("M", heads.toReversed())).toEqual(names.toReversed());
});

test.each(["Lamina.Show.show", "Lamina.Base..", "Super1"])(
  "the field for %s stays in the instance's module",
  (field) => {
    expect(moduleOf(instanceField("A.B.$fShowTree", field))).toBe("A.B");
  },
);
