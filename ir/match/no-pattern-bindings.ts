/** Every binding binds one name. */

import { removed } from "../kit/grammar.ts";
import { NestedLets } from "./nested-lets.ts";

export class NoPatternBindings extends NestedLets.extend("NoPatternBindings", { Binding: { BindPattern: removed } }) {}
