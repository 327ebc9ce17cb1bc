import type { Endpoint } from "../peers/Endpoint";
import type { Peer } from "../peers/Peer";
import { OTHER_SIDE } from "../protocol/addMessage";
import type { Loss } from "../protocol/control";
import type { Route } from "../protocol/Route";

/** Reports what a peer says that it dropped of this side's frames. */
export function reportLosses(
	{ side, protocol, reporter, hooks }: Endpoint,
	peer: Peer,
	losses: ReadonlyArray<Loss>,
): void {
	for (const { cause, code, count } of losses) {
		const name = (protocol.routes[side][code - 1] as Route | undefined)?.name;
		const detail =
			name === undefined
				? `the ${OTHER_SIDE[side]} dropped ${count} of the packets that it was sent, in whole or in part, as "${cause}".`
				: `${name}: the ${OTHER_SIDE[side]} dropped ${count}, as "${cause}".`;
		// A malformed packet was not this network's. On the server a cause would blame the player, who can claim any.
		if (cause !== "malformed")
			reporter.report(side === "server" ? "dropped" : cause, peer.player, name, detail, true);
		if (name !== undefined) continue;
		for (const hook of hooks.lostByPeer) hook(peer);
	}
}
