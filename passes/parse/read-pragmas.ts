/** Extensions change how the rest of a file is split into words, so the pragmas at its top are read first. */
import { Source } from "../../ir/01-source.ts";
import { Configured } from "../../ir/02-configured.ts";
import { definePass } from "../kit/pass.ts";
import { Flags } from "../shared/services.ts";
import { skipBlanks, skipBlockComment } from "./lexer/comments.ts";
import { type Request, settleExtensions } from "./lexer/extension-switches.ts";
import { Scanner } from "./lexer/scanner.ts";

const HEADER_PRAGMA = /\{-#\s*(LANGUAGE|OPTIONS_GHC|OPTIONS)\s/iy;

export const readPragmas = definePass({
  name: "read-pragmas",
  from: Source,
  to: Configured,
  summary: "Settles a module's extensions and options, from the flags and the pragmas at its top.",
  rule: "{-# LANGUAGE GADTs #-}   ⇒   -XGADTs -XMonoLocalBinds",
  cases: {
    Source: ({ file, text }, context) => {
      const requests: Request[] = context.use(Flags).extensions.map((name) => ({ name }));
      const options: string[] = [];
      const scanner = new Scanner(text, context);
      for (;;) {
        skipBlanks(scanner, HEADER_PRAGMA);
        const opening = scanner.look(HEADER_PRAGMA);
        if (!opening) break;
        const start = scanner.position();
        skipBlockComment(scanner);
        const span = scanner.since(start);
        const inside = scanner
          .textSince(start)
          .slice(opening[0].length)
          .replace(/#?-\}$/, "");
        if (opening[1]?.toUpperCase() === "LANGUAGE") {
          const names = inside.replace(/--.*|\{-.*?-\}/g, "").match(/[^\s,]+/g) ?? [];
          requests.push(...names.map((name) => ({ name, span })));
          continue;
        }
        for (const word of inside.match(/\S+/g) ?? []) {
          if (word.startsWith("-X") || word === "-cpp")
            requests.push({ name: word === "-cpp" ? "CPP" : word.slice(2), span });
          else options.push(word);
        }
      }
      return { tag: "Source", file, extensions: settleExtensions(requests, context), options, text };
    },
  },
});
