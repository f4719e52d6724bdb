/** A compiler's own flags. They are taken out of a command line first, since `-Wall` would mislead an option parser. */
import { didYouMean } from "../../ir/kit/nearest.ts";
import type { Pipeline } from "../kit/pipeline.ts";
import { UsageError } from "../kit/step.ts";

export interface Flag {
  readonly summary: string;
  /** What help calls its value, such as `N`. In square brackets, the value may be left out. A switch has none. */
  readonly value?: string;
  /** Says what is wrong with a value, or gives nothing. */
  check?(value: string, pipeline: Pipeline): string | undefined;
}

type Declaring = { readonly flags?: Readonly<Record<string, Flag>> };

const OPTIMISE: Flag = {
  value: "[LEVEL]",
  summary: "-O0 leaves out the optional passes, and -O1 runs them (the default)",
  check: (level) => (/^[012]?$/.test(level) ? undefined : `There is no flag -O${level}. There are -O0 and -O1.`),
};

/** Every compiler has `-O`. */
export function flagsOf(compiler: Declaring): Map<string, Flag> {
  return new Map(Object.entries({ "-O": OPTIMISE, ...compiler.flags }));
}

function parts(word: string): { name: string; value: string | undefined } {
  const [, name = word, value] = /^(--[^=]+)=(.*)$/s.exec(word) ?? /^(-[A-Za-z])(.+)$/s.exec(word) ?? [];
  return { name, value };
}

/** The compiler's flags, each as one word, and all else. Words after `--` belong to the program that is run. */
export function splitFlags(compiler: Declaring, words: readonly string[]): { flags: string[]; others: string[] } {
  const declared = flagsOf(compiler);
  const rest = [...words];
  const flags: string[] = [];
  const others: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === "--") return { flags, others: [...others, word, ...rest] };
    const { name, value } = parts(word);
    const flag = declared.get(name);
    if (!flag) others.push(word);
    else if (value !== undefined || flag.value === undefined || flag.value.startsWith("[")) flags.push(word);
    else if (rest.length === 0) throw new UsageError(`The flag ${name} needs a value.`);
    else flags.push(`${name}${name.startsWith("--") ? "=" : ""}${rest.shift()}`);
  }
  return { flags, others };
}

/** What is wrong with flags that `splitFlags` gave. */
export function complaintsAbout(compiler: Declaring, words: readonly string[], pipeline: Pipeline): string[] {
  const declared = flagsOf(compiler);
  return words.flatMap((word) => {
    const { name, value } = parts(word);
    const flag = declared.get(name);
    if (!flag) return `There is no flag ${word}.${didYouMean(name, [...declared.keys()])}`;
    if (flag.value === undefined && value !== undefined) return `The flag ${name} takes no value.`;
    return flag.check?.(value ?? "", pipeline) ?? [];
  });
}

/** The flags of one compilation. */
export class GivenFlags {
  /** In order, each with its value: `-O0`, `--registers=3`. */
  readonly words: readonly string[];
  /** Where paths in them start from, if not from the current folder. */
  readonly folder: string | undefined;

  constructor(words: readonly string[] = [], folder?: string) {
    this.words = words;
    this.folder = folder;
  }

  /** A value for each time that the flag was given. A switch's is empty. */
  all(name: string): string[] {
    return this.words.map(parts).flatMap((flag) => (flag.name === name ? (flag.value ?? "") : []));
  }

  /** The last value, so that a later flag overrides an earlier one. */
  get(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  get optimises(): boolean {
    return this.get("-O") !== "0";
  }

  followedBy(...words: readonly string[]): GivenFlags {
    return new GivenFlags([...this.words, ...words], this.folder);
  }
}

/** For a dump's header. Spaces part the words, so those within a word are escaped. */
export function recordFlags(words: readonly string[]): string | undefined {
  return words.map((word) => word.replace(/[ %]/g, encodeURIComponent)).join(" ") || undefined;
}

export function recordedFlags(header: string | undefined): string[] {
  return (header?.match(/[^ ]+/g) ?? []).map((word) => word.replace(/%2[05]/g, decodeURIComponent));
}
