/** The modules of lib/base, as `npm run build` compiled them. */
import { join } from "node:path";
import { namesIn } from "../../tools/node/files/read.ts";
import { builtFiles } from "../built-files.ts";
import { openModule, type StoredModule } from "./stored-module.ts";

export interface Library {
  readonly names: readonly string[];
  open(name: string): StoredModule | undefined;
}

const SUFFIX = ".module";

export function storedFile(name: string): string {
  return join(builtFiles.library, name + SUFFIX);
}

export function isInternal(name: string): boolean {
  return name.startsWith("Lamina.");
}

let built: Library | undefined;

export function builtLibrary(): Library {
  built ??= listLibrary();
  return built;
}

function listLibrary(): Library {
  const names = namesIn(builtFiles.library).flatMap((file) =>
    file.endsWith(SUFFIX) ? [file.slice(0, -SUFFIX.length)] : [],
  );
  const opened = new Map<string, StoredModule>();
  const open = (name: string): StoredModule | undefined => {
    if (!opened.has(name) && names.includes(name)) opened.set(name, openModule(storedFile(name)));
    return opened.get(name);
  };
  return { names, open };
}
