export type { Connection } from "./common/Listeners";
export { createCodec } from "./codec/createCodec";
export type { Codec, Serialized } from "./codec/createCodec";
export type { Infer, Issue, Result, Schema } from "./schema/types";
export { createLoopback } from "./network/loopback/createLoopback";
export type { Loopback, LoopbackPacket } from "./network/loopback/types";
export type { NetworkError, NetworkErrorCode } from "./network/NetworkError";
export type { NetworkStats } from "./network/NetworkStats";
export type {
	InferMessages,
	MessageConfig,
	Network,
	NetworkClient,
	NetworkConfig,
	NetworkLimits,
	NetworkServer,
} from "./network/types";
export { createNetwork } from "./roblox/network/createNetwork";
