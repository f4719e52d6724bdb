import { definePass } from "lamina-nanopass";
import {
  type Constructor,
  constructorsOf,
  type Declarations,
  declarationsOf,
  type Field,
  Flags,
  isStrictField,
  isUnlifted,
  Joined,
  type Options,
  Prim,
} from "lamina-nanopass/haskell";

function choose(
  owner: Constructor,
  field: Field,
  declarations: Declarations,
  options: Options,
): "lazy" | "strict" | "unpacked" {
  const productIn = (holder: Constructor, each: Field): Constructor | undefined => {
    const all = constructorsOf(declarations, each.type) ?? [];
    const mayUnpack = isStrictField(holder, each) && each.pragma !== "nounpack" && all.length === 1;
    return all.find(({ existentials }) => mayUnpack && existentials.length === 0);
  };
  const loops = (at: Constructor | undefined, path: readonly string[]): boolean =>
    at !== undefined &&
    (path.includes(at.name) || at.fields.some((each) => loops(productIn(at, each), [...path, at.name])));
  const words = (at: Constructor): number =>
    at.layout?.length ??
    at.fields.reduce((sum, each) => {
      const inner = productIn(at, each);
      return sum + (inner && choose(at, each, declarations, options) === "unpacked" ? words(inner) : 1);
    }, at.context.length);

  if (!isStrictField(owner, field) || isUnlifted(declarations, field.type)) return "lazy";
  const product = productIn(owner, field);
  if (!product || !options.optimise || product.typeName === Prim.Integer || loops(product, [])) return "strict";
  const isSmall = options.features["unbox-small-strict-fields"] !== false && words(product) <= 1;
  return isSmall || field.pragma === "unpack" || options.features["unbox-strict-fields"] ? "unpacked" : "strict";
}

export default definePass({
  name: "unbox-strict-fields",
  from: Joined,
  to: Joined,
  summary: "Choose which fields to unpack.",
  cases: {
    Constructor: (owner, context) => {
      const declarations = declarationsOf(context);
      const isData = declarations.typeOf(owner.name).form === "data";
      const fields = owner.fields.map((field) => ({
        ...field,
        chosen: isData ? choose(owner, field, declarations, context.use(Flags)) : ("lazy" as const),
      }));
      return { ...owner, fields };
    },
  },
});
