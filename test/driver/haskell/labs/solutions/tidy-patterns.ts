import { definePass, type Node } from "lamina-nanopass";
import {
  CONS,
  declarationsOf,
  matching,
  NIL,
  Tidy,
  TidyLiterals,
  tupleName,
  unboxedTupleName,
} from "lamina-nanopass/haskell";

type Pattern = Node<Tidy, "Pattern">;
const FORCING = ["PCon", "PPrimitive", "PBang"];

function naming(pattern: Pattern, name: string): Pattern {
  return { ...pattern, names: [...(pattern.names ?? []), name] };
}

function list([first, ...rest]: readonly Pattern[]): Pattern {
  return first ? matching.conPattern(CONS, [first, list(rest)]) : matching.conPattern(NIL, []);
}

export default definePass({
  name: "tidy-patterns",
  from: TidyLiterals,
  to: Tidy,
  summary: "Reduce patterns to a few forms.",
  cases: {
    PVar: ({ name }) => naming(matching.WILDCARD, name),
    PAs: ({ name, pattern }) => naming(pattern, name),
    PAnnotated: (node) => node.pattern,
    PTuple: ({ items, unboxed }) =>
      matching.conPattern(unboxed ? unboxedTupleName(items.length) : tupleName(items.length), items),
    PList: ({ items }) => list(items),
    PCon: (node, context) =>
      declarationsOf(context).typeOf(node.name).form === "newtype" ? (node.args[0] ?? node) : node,
    PBang: (node) => (FORCING.includes(node.pattern.tag) ? node.pattern : node),
  },
});
