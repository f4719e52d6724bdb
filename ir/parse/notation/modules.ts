/** How a module's header, imports and exports read. */
import type { Doc } from "prettier";
import type { AnyNode } from "../../kit/node.ts";
import type { Notation, Print } from "../../kit/notation.ts";
import { block, commaList, hardline, join, words } from "../../shared/notation/common.ts";
import type { Surface } from "../surface.ts";
import { printWritten } from "./written-names.ts";

type Nodes = readonly AnyNode[];

/** Each of the early languages has some of these lists. */
interface AnyModule {
  readonly name: string;
  readonly decls: Nodes;
  readonly exportList?: Nodes;
  readonly importList?: Nodes;
  readonly views?: Nodes;
  readonly exports?: Nodes;
  readonly definitions?: Nodes;
}

function printModule(module: AnyModule, print: Print): Doc {
  const all = (nodes: Nodes = []): Doc[] => nodes.map((node) => print(node));
  const listing = (title: string, nodes: Nodes = []): Doc[] => (nodes.length > 0 ? [[title, block(all(nodes))]] : []);
  const imports = all(module.importList ?? module.views);
  return join(
    [hardline, hardline],
    [
      words(["module", module.name, module.exportList ? commaList("(", all(module.exportList), ")") : "", "where"]),
      ...(imports.length > 0 ? [join(hardline, imports)] : []),
      ...listing("exports", module.exports),
      ...listing("defines", module.definitions),
      ...all(module.decls),
    ],
  );
}

export const moduleNotation: Notation<Surface> = {
  Module: printModule,
  Import: ({ module, qualified, alias, hiding, items }, print) =>
    words([
      qualified ? "import qualified" : "import",
      module,
      alias ? `as ${alias}` : "",
      hiding ? "hiding" : "",
      items
        ? commaList(
            "(",
            items.map((item) => print(item)),
            ")",
          )
        : "",
    ]),
  Item: ({ namespace, name, all, members }) => {
    const inside = [...(all ? [".."] : []), ...(members ?? []).map(printWritten)];
    const keyword = namespace === "pattern" || namespace === "module" ? `${namespace} ` : "";
    return [keyword, printWritten(name), members ? commaList("(", inside, ")") : ""];
  },
};

export function printView(view: {
  module: string;
  qualifier: string;
  qualified: boolean;
  hiding: boolean;
  listed: readonly string[];
}): Doc {
  const list = commaList(view.hiding ? "hiding (" : "(", view.listed, ")");
  const isWhole = view.hiding && view.listed.length === 0;
  return words([
    view.qualified ? "import qualified" : "import",
    view.module,
    "as",
    view.qualifier,
    isWhole ? "" : list,
  ]);
}

export function printEntity({ kind, name, parent }: { kind: string; name: string; parent?: string }): Doc {
  return words([kind, name, parent ? `of ${parent}` : ""]);
}
