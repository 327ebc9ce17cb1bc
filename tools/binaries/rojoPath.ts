import { packagedBinary } from "./packagedBinary";

/** `ROJO`, or the pinned Rojo. */
export function rojoPath(): string {
	return process.env.ROJO || packagedBinary("rojo", "rojo");
}
