/**
 * A newtype exists for the type checker alone. Matching has already dropped its constructor from patterns. Its
 * declaration stays, so that importers and foreign declarations can see through it.
 */
import { NoCon } from "../../ir/constructors/no-con.ts";
import { definePass } from "../kit/pass.ts";
import { declarationsOf } from "../shared/declarations.ts";

export const eraseNewtypes = definePass({
  name: "erase-newtypes",
  from: NoCon,
  to: NoCon,
  summary: "Represents a newtype by the value that it wraps.",
  rule: "Age e  ⇒  e",
  cases: {
    Build: (node, context) => {
      const [wrapped] = node.args;
      return wrapped && declarationsOf(context).typeOf(node.name).form === "newtype" ? wrapped : node;
    },
  },
});
