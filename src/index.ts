export type { Connection } from "./common/Listeners";
export { createCodec } from "./codec/createCodec";
export type { Codec, Serialized } from "./codec/createCodec";
export type { Infer, Issue, Result, Schema } from "./schema/types";
