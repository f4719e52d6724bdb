/** Looking up data types, constructors and synonyms, wherever they were declared. */

import type { AnyNode } from "../kit/node.ts";
import { required } from "../kit/required.ts";
import { builtInType } from "./built-in-types.ts";
import type { Interfaces } from "./interface.ts";
import type { Constructor, DataType, Type, TypeSynonym } from "./type-syntax.ts";
import { constructorOwners, declaredTypes, isDataType, isTypeSynonym } from "./type-tables.ts";
import { applyType, splitTypeApp, substituteType } from "./types.ts";

export type AnyModule = { readonly decls: readonly AnyNode[] };

export class Declarations {
  readonly #imports: Interfaces;
  readonly #types = new Map<string, DataType | TypeSynonym>();
  readonly #constructors = new Map<string, Constructor>();

  constructor(module: AnyModule, imports: Interfaces) {
    this.#imports = imports;
    for (const decl of module.decls) if (isDataType(decl) || isTypeSynonym(decl)) this.#add(decl);
  }

  dataType(name: string): DataType | undefined {
    const declared = this.#type(name);
    return declared?.tag === "DataType" ? declared : undefined;
  }

  synonym(name: string): TypeSynonym | undefined {
    const declared = this.#type(name);
    return declared?.tag === "TypeSynonym" ? declared : undefined;
  }

  /** Undefined for a pattern synonym. */
  findConstructor(name: string): Constructor | undefined {
    if (!this.#constructors.has(name)) {
      const owner = builtInType(name)?.name ?? this.#imports.find(constructorOwners, name);
      if (owner !== undefined) this.#type(owner);
    }
    return this.#constructors.get(name);
  }

  constructorNamed(name: string): Constructor {
    const found = this.findConstructor(name);
    if (!found) throw new Error(`the constructor ${name} is not declared`);
    return found;
  }

  /** The type that declares a constructor. */
  typeOf(constructorName: string): DataType {
    const found = this.dataType(this.constructorNamed(constructorName).typeName);
    if (!found) throw new Error(`the type of the constructor ${constructorName} is not declared`);
    return found;
  }

  /** Replaces every saturated synonym by what it stands for. Synonyms must not be cyclic. */
  expandSynonyms(type: Type): Type {
    if (type.tag === "Forall") {
      const context = type.context.map((constraint) => this.expandSynonyms(constraint));
      return { ...type, context, body: this.expandSynonyms(type.body) };
    }
    const { head, name, args } = splitTypeApp(type);
    const synonym = name === undefined ? undefined : this.synonym(name);
    if (!synonym || args.length < synonym.parameters.length) {
      return applyType(
        head,
        args.map((arg) => this.expandSynonyms(arg)),
      );
    }
    const replacements = new Map(
      synonym.parameters.map((binder, i) => [binder.name, required(args[i], `every argument of ${name}`)]),
    );
    const body = substituteType(synonym.body, replacements);
    return this.expandSynonyms(applyType(body, args.slice(synonym.parameters.length)));
  }

  #type(name: string): DataType | TypeSynonym | undefined {
    if (!this.#types.has(name)) {
      const found = builtInType(name) ?? this.#imports.find(declaredTypes, name);
      if (found) this.#add(found);
    }
    return this.#types.get(name);
  }

  #add(decl: DataType | TypeSynonym): void {
    this.#types.set(decl.name, decl);
    if (decl.tag === "DataType") for (const each of decl.constructors) this.#constructors.set(each.name, each);
  }
}
