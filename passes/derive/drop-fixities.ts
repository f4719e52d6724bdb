/** Fixities outlive resolve-fixity only because derived Show and Read follow them. */

import { Derived } from "../../ir/derive/derived.ts";
import { Requested } from "../../ir/derive/requested.ts";
import { definePass } from "../kit/pass.ts";
import { classOf } from "./support/derivation.ts";

export const dropFixities = definePass({
  name: "drop-fixities",
  from: Requested,
  to: Derived,
  summary: "Drops the fixity declarations, now that deriving is over.",
  rule: "infixr 5 :+   ⇒   nothing",
  cases: {
    Fixity: () => [],
    Derive: (request) => {
      throw new Error(`no pass has derived ${classOf(request)}`);
    },
  },
});
