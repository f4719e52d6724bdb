import { testRunCases } from "../support/programs.ts";

testRunCases(["-O1", "--verify"]);
