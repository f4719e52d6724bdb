/** The right readings of the snippets, and code that is valid but earns a warning. */
import { app, atom, binder, header, hs, imports, MAY_FAIL, use } from "../code.ts";
import { type Form, form } from "../form.ts";
import { readSnippet, standsAlone } from "../snippets/snippet.ts";
import { syntaxSnippets } from "../snippets/syntax.ts";
import { typeSnippets } from "../snippets/types.ts";
import { INT } from "../standard-types.ts";

const nearMisses = [...syntaxSnippets, ...typeSnippets]
  .filter((snippet) => !standsAlone(snippet))
  .map((snippet) =>
    form("[Char]", 0.08, snippet.topics.join(" "), ({ draft }) =>
      draft.isNew(snippet) ? readSnippet(draft, snippet, "right") : undefined,
    ),
  );

const warnings = [
  form(
    "[Int]",
    0.3,
    "check-ranges",
    ({ dice }) => atom`[${dice.pick(["5 .. 1", "1, 0 .. 3", "3, 4 .. 2", "2 .. 2", "3, 2 .. 3"])}]`,
  ),

  form("Int", 0.3, "check-literals", ({ dice }) => {
    const [type, module, most] = dice.pick([
      ["Int8", "Data.Int", 127],
      ["Word8", "Data.Word", 255],
      ["Int16", "Data.Int", 32767],
    ] as const);
    const literal = dice.pick([most, most + 1, -1, -most - 1, -most - 2]);
    return app`fromIntegral (${String(literal)} :: ${type})${imports(module)}`;
  }),

  form("Int", 0.3, "check-conversions drop-conversions", (scope) => {
    const conversion = scope.dice.pick(["fromIntegral", "fromIntegral . toInteger . toInteger"]);
    return app`(${conversion} :: Int -> Int) ${scope.term(INT)}${header("option", "-Widentities")}`;
  }),

  form("Int", 0.3, "check-methods complete-instances", (scope) => {
    const name = scope.draft.uniqueName("Partial");
    const members = scope.dice.pick(["", "abs = id", "negate = id; abs = id", "(-) = const; (+) = const; (*) = const"]);
    scope.draft.declare(name, hs`data ${binder(name)} = ${use(name)}; instance Num ${use(name)} where { ${members} }`);
    return app`seq (${scope.dice.pick(["abs", "signum"])} ${use(name)}) 1${MAY_FAIL}`;
  }),
];

export const rarities: readonly Form[] = [...nearMisses, ...warnings];
