/** A class is a data type of dictionaries, with selectors. All top-level bindings see each other, in any order. */

import { removed } from "../kit/grammar.ts";
import type { Reject } from "../kit/language.ts";
import type { Program } from "../kit/node.ts";
import { forEachNode } from "../kit/traverse.ts";
import { NoInstances } from "./no-instances.ts";

export class Elaborated extends NoInstances.extend("Elaborated", { Decl: { Class: removed } }) {
  static override invariants = [
    (module: Program<Elaborated>, reject: Reject): void =>
      forEachNode(Elaborated, module, (node) => {
        if (node.tag !== "Bind" || node.dictionaries === undefined) return;
        if (node.rhs.tag !== "Lambda" || node.rhs.params.length !== node.dictionaries) {
          reject(node, "a Lambda with one parameter for each of the binding's dictionaries");
        }
      }),
  ];
}
