import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { HttpRefusal } from "./HttpRefusal";

/** Sent with every answer. The page compiles WebAssembly, and otherwise loads only what this server has. */
export const SAFETY_HEADERS = {
	"content-security-policy": [
		"default-src 'none'",
		"script-src 'self' 'wasm-unsafe-eval'",
		"style-src 'self'",
		"img-src 'self' data:",
		"connect-src 'self'",
		"base-uri 'none'",
		"form-action 'none'",
		"frame-ancestors 'none'",
	].join("; "),
	"cache-control": "no-store",
	"referrer-policy": "no-referrer",
	"x-content-type-options": "nosniff",
	"cross-origin-opener-policy": "same-origin",
	"cross-origin-resource-policy": "same-origin",
};

/** Refuses a request that another site's page made, directly or under a name that it pointed at this machine. */
export function requireOwnSite(request: IncomingMessage): void {
	const { host, origin } = request.headers;
	const hosts = ["127.0.0.1", "localhost"].map((name) => new URL(`http://${name}:${request.socket.localPort}`).host);
	if (host === undefined || !hosts.includes(host))
		throw new HttpRefusal(403, `The editor answers only at ${hosts[0]}.`);
	if (origin !== undefined && origin !== `http://${host}`) {
		throw new HttpRefusal(403, "The editor answers only its own page.");
	}
}

/** Refuses anything but the token, in a time that tells nothing about it. */
export function requireToken(given: unknown, token: string): void {
	const digest = (text: string) => createHash("sha256").update(text).digest();
	if (typeof given !== "string" || !timingSafeEqual(digest(given), digest(token))) {
		throw new HttpRefusal(
			403,
			"The token is missing or out of date. Open the whole address that keywire edit printed.",
		);
	}
}
