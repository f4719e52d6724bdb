/** Flags in GHC's style have one dash and run into their values, which an ordinary option parser would misread. */
import { UsageError } from "../kit/step.ts";

export const GHC_FLAGS_HELP = `
Flags in GHC's style:
  -O0, -O1             leave out the optional passes, or run them (the default)
  -XName               switch a language extension on, or off with -XNoName
  -iDIR                also look for modules in DIR
  -Wall, -Wname, -Wno-name, -w, -Werror, -Werror=name
                       choose the warnings, and which of them are errors
  -fno-PASS            leave out an optional pass
  -fname, -fname=N     tune a pass, as in -funbox-strict-fields or -funfolding-use-threshold=12`;

/** Words after `--` belong to the program that is run. */
export function splitGhcFlags(words: readonly string[]): { ghcFlags: string[]; others: string[] } {
  const rest = [...words];
  const ghcFlags: string[] = [];
  const others: string[] = [];
  while (rest.length > 0 && rest[0] !== "--") {
    const word = rest.shift() ?? "";
    const takesNext = word === "-i" || word === "-X";
    if (takesNext && rest.length === 0) throw new UsageError(`The flag ${word} needs a value.`);
    if (/^-[OXWwfi]/.test(word)) ghcFlags.push(takesNext ? word + rest.shift() : word);
    else others.push(word);
  }
  return { ghcFlags, others: [...others, ...rest] };
}
