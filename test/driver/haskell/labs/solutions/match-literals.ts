import { definePass, type Node } from "lamina-nanopass";
import { Base, matching, NoConstructorGroups, NoLiteralGroups, Prim } from "lamina-nanopass/haskell";

const { call, caseOf, FAIL, ifThenElse, lit, variable } = matching;
const EQUALS = new Map<string, string>([
  ["string", Base.eqString],
  ["double", Prim.eqDouble],
  ["float", Prim.eqFloat],
]);

export default definePass({
  name: "match-literals",
  from: NoConstructorGroups,
  to: NoLiteralGroups,
  summary: "Match primitive literals.",
  cases: {
    LiteralGroup: ({ subject, branches }, { fresh }) => {
      let rest: Node<NoLiteralGroups, "Expr"> = FAIL;
      const alts: Node<NoLiteralGroups, "Alt">[] = [];
      for (const { kind, value, body } of branches.toReversed()) {
        const equals = EQUALS.get(kind);
        const test = equals && call(variable(equals), [variable(subject), lit({ kind, value })]);
        if (!test) alts.push({ tag: "LitAlt", kind, value, body });
        else if (kind === "string") rest = ifThenElse(test, body, rest, fresh);
        else rest = caseOf(test, [{ tag: "LitAlt", kind: "int", value: "0", body: rest }], body, fresh);
      }
      return alts.length > 0 ? caseOf(variable(subject), alts, FAIL, fresh) : rest;
    },
  },
});
