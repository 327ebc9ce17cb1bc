import type { IncomingMessage } from "node:http";
import { DEEPEST, MOST_BYTES } from "../read/limits";
import { isRecord } from "../isRecord";
import { HttpRefusal } from "./HttpRefusal";

/** The body of `POST /api/save`. */
export interface SaveRequest {
	config: Record<string, unknown>;
	/** The version of the file that the page last read or wrote. */
	version: string;
	/** The questions to which the user has said yes. */
	confirmed: unknown[];
}

/** The most that is held of a body: room for the largest config, and the rest of the request. */
const MAX_BYTES = 2 * MOST_BYTES;

function readBody(request: IncomingMessage): Promise<string> {
	return new Promise((resolve, reject) => {
		const chunks: Buffer[] = [];
		let size = 0;
		// The excess is read and dropped, since a browser shows no answer to an upload that was cut off.
		request.on("data", (chunk: Buffer) => {
			size += chunk.length;
			if (size <= MAX_BYTES) chunks.push(chunk);
			else reject(new HttpRefusal(413, `The request is over the limit of ${MAX_BYTES} bytes.`));
		});
		request.on("end", () => resolve(Buffer.concat(chunks).toString()));
		request.on("error", reject);
	});
}

function isDeeperThan(value: unknown, levels: number): boolean {
	if (typeof value !== "object" || value === null) return false;
	return levels === 0 || Object.values(value).some((child) => isDeeperThan(child, levels - 1));
}

/** Reads and checks a request to save. */
export async function readSaveRequest(request: IncomingMessage): Promise<SaveRequest> {
	const text = await readBody(request);
	let body: unknown;
	try {
		body = JSON.parse(text);
	} catch {
		throw new HttpRefusal(400, "The request is not JSON.");
	}
	const { config, version, confirmed = [] } = isRecord(body) ? body : ({} as Record<string, unknown>);
	if (!isRecord(config) || typeof version !== "string" || !Array.isArray(confirmed)) {
		throw new HttpRefusal(400, 'A save needs the object "config", the string "version" and the list "confirmed".');
	}
	if (isDeeperThan(config, DEEPEST)) throw new HttpRefusal(400, `The config is more than ${DEEPEST} levels deep.`);
	return { config, version, confirmed };
}
