/** Each type, synonym and class comes with its kind. */
import * as z from "zod";
import { ref } from "../kit/fields.ts";
import type { Notation } from "../kit/notation.ts";
import { printName } from "../shared/notation/common.ts";
import { Desugared } from "../sugar/desugared.ts";

export class WithKinds extends Desugared.extend("WithKinds", {
  Decl: { KindOf: { name: z.string(), kind: ref("Type") } },
}) {
  static override notation: Notation<WithKinds> = {
    KindOf: ({ name, kind }, print) => ["type ", printName(name), " :: ", print(kind)],
  };
}
