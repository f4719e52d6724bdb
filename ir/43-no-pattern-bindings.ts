/** Every binding binds one name. */
import { NestedLets } from "./42-nested-lets.ts";
import { removed } from "./kit/grammar.ts";

export class NoPatternBindings extends NestedLets.extend("NoPatternBindings", { Binding: { BindPattern: removed } }) {}
