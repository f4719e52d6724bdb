/** How whoever runs a pass or an interpreter supplies it with something read-only, such as options. */
import { describe, KitError } from "./kit-error.ts";

export interface Service<T> {
  readonly name: string;
  readonly fallback?: () => T;
}

export function defineService<T>(name: string, fallback?: () => T): Service<T> {
  return { name, fallback };
}

export interface Provision {
  readonly service: Service<unknown>;
  readonly value: unknown;
}

export function provide<T>(service: Service<T>, value: NoInfer<T>): Provision {
  checkService(service, "provide");
  return { service, value };
}

export function lookUp<T>(service: Service<T>, provisions: readonly Provision[]): T {
  checkService(service, "use");
  if (!Array.isArray(provisions) || provisions.some((provision) => !provision?.service)) {
    throw new KitError("`services` must be a list of provide(service, value).");
  }
  const provision = provisions.find((candidate) => candidate.service.name === service.name);
  if (provision) return provision.value as T;
  if (service.fallback) return service.fallback();
  throw new KitError(`it needs the service "${service.name}", which was not provided`);
}

function checkService(service: Service<unknown>, caller: string): void {
  if (typeof service?.name === "string") return;
  throw new KitError(`${caller} takes a service from defineService, but was given ${describe(service)}.`);
}
