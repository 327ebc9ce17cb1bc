import { locate } from "../../common/fail";
import { Listeners } from "../../common/Listeners";
import type { NetworkError, NetworkErrorCode } from "./NetworkError";

const SECONDS_BETWEEN_WARNINGS = 5;
const MOST_DEFERRED = 256;

interface Throttle {
	quietUntil: number;
	skipped: number;
}

/** Hands problems to `onError`, or warns of them while nothing listens. */
export class Reporter {
	public readonly listeners = new Listeners<NetworkError<defined>>();
	public count = 0;
	/** By code and message, never by player: the config bounds its size, and it holds on to nobody. */
	private readonly throttles = new Map<string, Throttle>();

	/** Problems that an error listener caused. They wait a frame, or a listener that answers each would never return. */
	private deferred = new Array<NetworkError<defined>>();
	private isTelling = false;

	public constructor(private readonly now: () => number) {}

	public report(
		code: NetworkErrorCode,
		player: defined | undefined,
		message: string | undefined,
		detail: string,
		outgoing?: true,
	): void {
		this.count += 1;
		const problem = { code, player, message, detail, outgoing };
		if (!this.isTelling) this.tell(problem);
		else if (this.deferred.size() < MOST_DEFERRED) this.deferred.push(problem);
		else this.warn(problem);
	}

	/** Once a frame. */
	public step(): void {
		const { deferred } = this;
		if (deferred.isEmpty()) return;
		this.deferred = [];
		for (const problem of deferred) this.tell(problem);
	}

	private tell(problem: NetworkError<defined>): void {
		if (this.listeners.isEmpty()) return this.warn(problem);
		this.isTelling = true;
		this.listeners.fire(problem);
		this.isTelling = false;
	}

	private warn({ code, player, message, detail }: NetworkError<defined>): void {
		const key = `${code} ${message ?? ""}`;
		const now = this.now();
		const throttle = this.throttles.get(key);
		if (throttle !== undefined && now < throttle.quietUntil) {
			throttle.skipped += 1;
			return;
		}
		this.throttles.set(key, { quietUntil: now + SECONDS_BETWEEN_WARNINGS, skipped: 0 });
		const who = player === undefined ? "" : `, player ${tostring(player)}`;
		const more = throttle !== undefined && throttle.skipped > 0 ? `, ${throttle.skipped} more not shown` : "";
		warn(locate("", `${detail} (${code}${who}${more})`));
	}
}
