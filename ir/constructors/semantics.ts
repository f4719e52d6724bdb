/** From Reboxed to Boxed, a case sees the fields that exist at run time. A Con is still the source's constructor. */
import { groupedSemantics } from "../match/semantics/grouped.ts";
import { withRunTime } from "../shared/semantics/core.ts";
import type { Semantics } from "../shared/semantics/semantics.ts";

export const reboxedSemantics: Semantics = withRunTime(groupedSemantics);
