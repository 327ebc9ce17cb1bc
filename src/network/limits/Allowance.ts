//!native
//!optimize 2
import type { Limits } from "../protocol/readLimits";
import type { Route } from "../protocol/Route";
import { Bucket } from "./Bucket";

/** How much more the server takes from one player. */
export class Allowance {
	public readonly bytes: Bucket;
	/** A packet pays for its first message as it arrives, so that packets with none are bounded as well. */
	public readonly messages: Bucket;
	private readonly byRoute = new Map<Route, Bucket>();

	public constructor({ bytesPerSecond, messagesPerSecond, packetBytes }: Limits, now: number) {
		this.bytes = new Bucket({ perSecond: bytesPerSecond, burst: math.max(bytesPerSecond, packetBytes) }, now);
		this.messages = new Bucket({ perSecond: messagesPerSecond, burst: messagesPerSecond }, now);
	}

	/** For a route that has a rate. */
	public admits(route: Route, now: number): boolean {
		let bucket = this.byRoute.get(route);
		if (bucket === undefined) {
			bucket = new Bucket(route.rate!, now);
			this.byRoute.set(route, bucket);
		}
		return bucket.take(1, now);
	}
}
