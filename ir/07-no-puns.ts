/** Every field that is mentioned has a value or a pattern. */
import { Imported } from "./06-imported.ts";
import { removed } from "./kit/grammar.ts";

export class NoPuns extends Imported.extend("NoPuns", {
  FieldBind: { Pun: removed },
  FieldPattern: { PPun: removed },
}) {}
