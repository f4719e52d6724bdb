import { definePass } from "lamina-nanopass";
import {
  type Constructor,
  type Declarations,
  declarationsOf,
  type Field,
  Flags,
  Joined,
  type Options,
} from "lamina-nanopass/haskell";

function choose(
  _owner: Constructor,
  _field: Field,
  _declarations: Declarations,
  _options: Options,
): "lazy" | "strict" | "unpacked" {
  throw new Error("TODO: apply the rules in the handout");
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
