/** The properties that a lab's manifest can name, each with its options. */
import * as z from "zod";
import { taking } from "../../../tools/labs/named-properties.ts";
import type { LabProperties } from "../../../tools/labs/property.ts";
import { SORTS } from "../support/arbitrary-values.ts";
import { conditionals } from "./conditionals.ts";
import { COVERAGE_ASPECTS, coverage } from "./coverage.ts";
import { matchAgreement, matchEconomy } from "./matches.ts";
import { SIZE_ASPECTS, sizes } from "./sizes.ts";
import { strictFields } from "./strict-fields.ts";
import { UPDATE_FEATURES, updates } from "./updates.ts";

const columns = z
  .array(z.enum(SORTS))
  .min(1)
  .default([...SORTS]);
const isOn = z.boolean().default(false);

export const properties: LabProperties = {
  conditionals: taking({}, conditionals),
  "match-agreement": taking({ columns }, matchAgreement),
  "match-economy": taking({ columns, forms: z.array(z.string()).min(1) }, matchEconomy),
  coverage: taking({ aspect: z.enum(COVERAGE_ASPECTS), guards: isOn }, coverage),
  updates: taking({ features: z.array(z.enum(UPDATE_FEATURES)).default([]) }, updates),
  "strict-fields": taking({ flags: z.array(z.string()).default([]), recursive: isOn }, strictFields),
  sizes: taking({ aspect: z.enum(SIZE_ASPECTS) }, sizes),
};
