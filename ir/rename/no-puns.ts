/** Every field that is mentioned has a value or a pattern. */

import { removed } from "../kit/grammar.ts";
import { Imported } from "./imported.ts";

export class NoPuns extends Imported.extend("NoPuns", {
  FieldBind: { Pun: removed },
  FieldPattern: { PPun: removed },
}) {}
