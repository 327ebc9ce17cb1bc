export type { Infer } from "./Infer";
export type { Schema } from "./Schema";
export type { Result } from "./validate";
export type { Issue } from "./Walk";
