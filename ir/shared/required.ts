export { required } from "../kit/required.ts";
