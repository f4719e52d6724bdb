/** From the extensions that were asked for, in order, to how they differ from the default. */

import { didYouMean } from "../../../ir/kit/nearest.ts";
import type { Span } from "../../../ir/kit/node.ts";
import {
  defaultExtensions,
  editions,
  extensionAliases,
  impliedExtensions,
  knownExtensions,
  modernExtensions,
  optionalExtensions,
  unsupportedExtensions,
} from "../../../ir/shared/extensions.ts";
import type { Context } from "../../kit/context.ts";

export interface Request {
  readonly name: string;
  readonly span?: Span;
}

const switchable = [...defaultExtensions, ...optionalExtensions];

export function settleExtensions(requests: readonly Request[], context: Context): string[] {
  // The edition is the starting point, wherever it is named.
  const edition = requests.map(({ name }) => editions.get(name)).findLast(Boolean) ?? modernExtensions;
  const on = new Set([...[...defaultExtensions].filter((name) => !modernExtensions.includes(name)), ...edition]);
  for (const request of requests.filter(({ name }) => !editions.has(name))) {
    const isOff = !knownExtensions.includes(request.name) && request.name.startsWith("No");
    const written = isOff ? request.name.slice(2) : request.name;
    const name = extensionAliases.get(written) ?? written;
    if (!knownExtensions.includes(name)) {
      const guess = didYouMean(request.name, [...knownExtensions, ...switchable.map((each) => `No${each}`)]);
      context.error(request, "unsupported", `Lamina knows no extension called ${request.name}.${guess}`);
    } else if (isOff) on.delete(name);
    else if (unsupportedExtensions.includes(name)) {
      context.error(request, "unsupported", `Lamina does not support the extension ${name}.`);
    } else for (const each of [name, ...(impliedExtensions.get(name) ?? [])]) on.add(each);
  }
  return switchable
    .filter((name) => on.has(name) !== defaultExtensions.has(name))
    .map((name) => (on.has(name) ? name : `No${name}`));
}
