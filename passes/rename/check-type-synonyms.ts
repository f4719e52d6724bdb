/** Later passes expand synonyms freely, which would never end if one led back to itself. */

import type { Node } from "../../ir/kit/node.ts";
import { forEachNode } from "../../ir/kit/traverse.ts";
import { Associated } from "../../ir/rename/associated.ts";
import { stronglyConnected } from "../../ir/shared/graph.ts";
import { displayName } from "../../ir/shared/names.ts";
import { defineWholePass } from "../kit/pass.ts";

type Synonym = Node<Associated, "TypeSynonym">;

export const checkTypeSynonyms = defineWholePass({
  name: "check-type-synonyms",
  from: Associated,
  to: Associated,
  summary: "Reports type synonyms that are defined in terms of themselves.",
  rule: "type A = [B]; type B = (A, A)   ⇒   an error",
  run: (module, context) => {
    const synonyms = new Map(
      module.decls.filter((decl) => decl.tag === "TypeSynonym").map((decl) => [decl.name, decl]),
    );
    const mentionedBy = ({ body }: Synonym): Synonym[] => {
      const names: string[] = [];
      forEachNode(Associated, body, (type) => type.tag === "TypeCon" && names.push(type.name));
      return names.flatMap((name) => synonyms.get(name) ?? []);
    };
    for (const { members } of stronglyConnected([...synonyms.values()], mentionedBy).filter((each) => each.recursive)) {
      const [first, ...others] = members.map(({ name }) => `\`${displayName(name)}\``);
      const route = others.length > 0 ? `, through ${others.join(" and ")}` : "";
      context.error(
        members[0],
        "recursive-synonym",
        `The type synonym ${first} refers to itself${route}. A recursive type needs \`data\` or \`newtype\`.`,
      );
    }
    return module;
  },
});
