/** Programs that have passed their checks. From here on, `verify` blames a pass for any name that is out of scope. */
import { changed, type Scoping } from "lamina-nanopass";
import { runTree } from "../interpreters/tree.ts";
import { type } from "./fields.ts";
import { Surface } from "./parse.ts";

/** Every name has a binder. */
export class Named extends Surface.extend("Named", {}) {
  static override scoping: Scoping<Named, "variable" | "function"> = {
    spaces: { variable: { verified: true }, function: { verified: true } },
  };
}

/** No function binds a variable twice, so statements can move between blocks and a name alone tells its binder. */
export class Unique extends Named.extend("Unique", {}) {
  static override scoping: Scoping<Unique> = { spaces: { variable: { unique: true } } };
}

/** The program is well typed. */
export class Typed extends Unique.extend("Typed", { Statement: { Let: changed({ type }), Print: changed({ type }) } }) {
  static override interpreter = runTree;
}
