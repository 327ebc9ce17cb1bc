export type { Accepted, Infer, InferInput } from "./Infer";
export type { Schema } from "./Schema";
export type { Result } from "./validate";
export type { Issue } from "./Walk";
