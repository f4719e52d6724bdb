/** Extensions change how the rest of a file is split into words, so the pragmas at its top are read first. */

import { Configured } from "../../ir/parse/configured.ts";
import { Source } from "../../ir/parse/source.ts";
import { definePass } from "../kit/pass.ts";
import { Flags } from "../shared/services.ts";
import { type Request, settleExtensions } from "./lexer/extension-switches.ts";
import { headerPragmas } from "./lexer/header-pragmas.ts";
import { Scanner } from "./lexer/scanner.ts";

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
      for (const { isLanguage, words, span } of headerPragmas(new Scanner(text, context))) {
        for (const word of words) {
          if (isLanguage) requests.push({ name: word, span });
          else if (word.startsWith("-X")) requests.push({ name: word.slice(2), span });
          else if (word === "-cpp") requests.push({ name: "CPP", span });
          else options.push(word);
        }
      }
      return { tag: "Source", file, extensions: settleExtensions(requests, context), options, text };
    },
  },
});
