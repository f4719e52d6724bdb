/** From a tree of code to a source file, with only the pragmas, imports and declarations that it uses. */
import { ATOM, type Code, type Fixity, type HeaderPlace, type Module, type Name, type Phrase } from "./code.ts";
import { layOut, type Token } from "./layout.ts";
import { liveNodes, wantedNames } from "./walk.ts";

export interface Source {
  /** `Main.hs`, or `Main.lhs` for a literate program. */
  readonly file: string;
  readonly text: string;
  /** What the program uses that GHC 9.0.2 lacks. If nothing, GHC gives it the same meaning. */
  readonly beyondGhc: readonly string[];
}

export function printModule(module: Module): Source {
  const wanted = wantedNames(module);
  const headers = liveNodes(module).filter((node) => node.kind === "header");
  const texts = (place: HeaderPlace): string[] =>
    [...new Set(headers.filter((header) => header.place === place).map(({ text }) => text))].sort();
  const pragma = (keyword: string, words: string): string[] => (words ? [`{-# ${keyword} ${words} #-}`] : []);
  const print = (code: Code, margin: string): string => layOut(tokensOf(code, wanted), margin);

  const statements = module.observations.map((statement) => tokensOf(statement, wanted));
  const main =
    statements.length > 1
      ? ["main = do", ...statements.map((tokens) => layOut(tokens, "  "))]
      : [layOut(["main = ", ...(statements[0] ?? ["return ()"])], "")];
  const lines = [
    ...pragma("LANGUAGE", texts("extension").join(", ")),
    ...pragma("OPTIONS_GHC", texts("option").join(" ")),
    ...texts("module"),
    ...texts("import").map((name) => `import ${name}`),
    print(module.declarations, ""),
    ...main,
  ];
  const code = lines.filter((line) => line !== "").join("\n");
  const [prose] = texts("literate");
  const body = prose === undefined ? code : `${prose}\n\n${code.replace(/^/gm, "> ")}`;
  return {
    file: prose === undefined ? "Main.hs" : "Main.lhs",
    text: `${[...texts("first-line"), body].join("\n")}\n`,
    beyondGhc: texts("beyond-ghc"),
  };
}

function fits(inner: Fixity, place: Fixity): boolean {
  if (inner.precedence !== place.precedence) return inner.precedence > place.precedence;
  return place.associativity === undefined || place.associativity === inner.associativity;
}

function tokensOf(root: Code, wanted: ReadonlySet<Name>): Token[] {
  const all = (parts: readonly Code[]): Token[] => parts.flatMap(one);
  const placed = (inner: Phrase, place: Fixity): Token[] =>
    fits(inner, place) ? all(inner.parts) : ["(", ...all(inner.parts), ")"];

  function one(code: Code): Token[] {
    if (typeof code === "string") return code === "" ? [] : [code];
    switch (code.kind) {
      case "phrase":
        return placed(code, { precedence: ATOM });
      case "slot": {
        const [inner, annotation] = code.parts;
        if (typeof inner !== "object" || inner.kind !== "phrase") throw new Error("A slot must hold a phrase.");
        if (annotation === undefined || inner.isEvident) return placed(inner, code);
        return ["(", ...placed(inner, { precedence: 0 }), " :: ", ...one(annotation), ")"];
      }
      case "series": {
        const parts = code.parts.map(one).filter((tokens) => tokens.length > 0);
        const inside = parts.flatMap((tokens, index) => (index > 0 ? [...one(code.separator), ...tokens] : tokens));
        return code.brackets && parts.length > 0 ? [code.brackets[0], ...inside, code.brackets[1]] : inside;
      }
      case "block":
        return [{ layout: code.layout, tokens: all(code.parts) }];
      case "on-demand":
        return wanted.has(code.name) ? all(code.parts) : one(code.otherwise);
      case "choice":
      case "definition":
        return all(code.parts);
      case "mention":
      case "binder":
        return code.isSilent ? [] : [code.name.spelling];
      case "next-item":
        return [code];
      case "header":
        return [];
    }
  }
  return one(root);
}
