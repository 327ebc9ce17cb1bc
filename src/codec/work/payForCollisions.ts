//!native
//!optimize 2
// Luau hashes numbers and vectors with no seed, so a sender can pick keys that all share one chain of a table, which
// then takes quadratic time to build. The same hashes are worked out here, to pay for that before it happens.
import { spend } from "../../schema/meter";
import type { List } from "../Coder";

/** What a map pays for an entry covers the worst that this many keys can do. */
const UNCHECKED_KEYS = 128;
/** The work of hashing a key, and of one key passing another in a chain. */
const HASH_WORK = 24;
const PASS_WORK = 0.5;
const MURMUR = 0x5bd1e995;

const bits = buffer.create(8);

/** The low 32 bits of a product. */
function times(a: number, b: number): number {
	return bit32.band(bit32.band(a, 0xffff) * b + bit32.lshift(bit32.rshift(a, 16) * bit32.band(b, 0xffff), 16));
}

function hashNumber(key: number): number {
	buffer.writef64(bits, 0, key);
	let high = bit32.band(buffer.readu32(bits, 4), 0x7fffffff);
	let low = times(bit32.bxor(buffer.readu32(bits, 0), bit32.rshift(high, 18)), MURMUR);
	high = times(bit32.bxor(high, bit32.rshift(low, 22)), MURMUR);
	low = times(bit32.bxor(low, bit32.rshift(high, 17)), MURMUR);
	return times(bit32.bxor(high, bit32.rshift(low, 19)), MURMUR);
}

function hashAxis(component: number, prime: number): number {
	buffer.writef32(bits, 0, component === 0 ? 0 : component);
	const word = buffer.readu32(bits, 0);
	return times(bit32.bxor(word, bit32.rshift(word, 17)), prime);
}

function hashVector({ X, Y, Z }: Vector3): number {
	return bit32.bxor(hashAxis(X, 73856093), hashAxis(Y, 19349663), hashAxis(Z, 83492791));
}

/** Pays for the chains that the numbers and vectors among `keys` will form. */
export function payForCollisions(keys: List, count: number): void {
	if (count <= UNCHECKED_KEYS) return;
	spend(count * HASH_WORK);
	// A quarter of the table's final size, since it is smaller while it grows.
	const chains = 2 ** (30 - bit32.countlz(count - 1));
	const lengths = new Array<number>(chains, 0);
	let passes = 0;
	for (const [, key] of keys) {
		const kind = type(key);
		if (kind !== "number" && kind !== "vector") continue;
		const chain = (kind === "number" ? hashNumber(key as number) : hashVector(key as Vector3)) % chains;
		passes += lengths[chain];
		lengths[chain] += 1;
	}
	spend(passes * PASS_WORK);
}
