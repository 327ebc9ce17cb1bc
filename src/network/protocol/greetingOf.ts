import { GREETING_MARK } from "./control";
import { FORMAT_VERSION } from "./format";
import type { Protocol } from "./Protocol";

/**
 * The bytes that open a conversation: the mark, and a fingerprint of all that the two sides must agree on. It catches
 * mistakes, not attackers, who are held to the schemas whatever they claim.
 */
export function greetingOf({ routes, limits }: Protocol): string {
	const parts = [`${FORMAT_VERSION} ${limits.packetBytes} ${limits.unreliableBytes}`];
	for (const direction of [routes.client, routes.server]) {
		parts.push(tostring(direction.size()));
		for (const { name, payload, unreliable, isLatest, hasId } of direction) {
			parts.push(
				`${name.size()}:${name}${payload.signature.size()}:${payload.signature}${unreliable ? "u" : ""}${isLatest ? "l" : ""}${hasId ? "c" : ""}`,
			);
		}
	}
	const text = buffer.fromstring(parts.join("\n"));
	// Two polynomial hashes modulo primes under 2^32, with every product exact in a double.
	let low = 1;
	let high = 1;
	for (const offset of $range(0, buffer.len(text) - 1)) {
		const byte = buffer.readu8(text, offset);
		low = (low * 65599 + byte) % 4294967291;
		high = (high * 1000003 + byte) % 4294967279;
	}
	return GREETING_MARK + string.pack("<I4I4", low, high);
}
