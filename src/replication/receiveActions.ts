import { fail } from "../common/fail";
import { Listeners } from "../common/Listeners";
import { readFunction } from "../common/readConfig";
import { unknownName } from "../common/suggest";
import { restValue } from "../input/shaping/values";
import type { ActionTypes } from "../input/types/infer";
import type { Core } from "../network/Layer";
import type { Peer } from "../network/peers/Peer";
import type { Roster } from "../network/peers/Roster";
import type { Route } from "../network/protocol/Route";
import type { Dispatch } from "../network/receive/Dispatch";
import { withTraceback } from "../network/peers/withTraceback";
import { ActionState } from "./ActionState";
import { EDGES, readValue, Replicated } from "./format";
import type { ReplicatedEvent, ServerActions } from "./types";

/** The server's half of replication. */
export function receiveActions(
	actions: ReadonlyArray<Replicated>,
	{ endpoint, receiver }: Core,
	roster: Roster,
): ServerActions<ActionTypes, defined> {
	const { reporter } = endpoint;
	const byName = new Map(actions.map((action) => [action.name, action]));
	const listeners = new Map(actions.map((action) => [action, new Listeners<defined, ReplicatedEvent>()]));
	const states = new Map<Peer, Map<Replicated, ActionState>>();

	// A listener can make a player leave, and the Ended of that must reach the other listeners after this event.
	const outbox = new Array<() => void>();
	function inOrder(job: () => void): void {
		if (outbox.push(job) > 1) return;
		let index = 0;
		while (index < outbox.size()) {
			outbox[index]();
			index += 1;
		}
		outbox.clear();
	}

	/** A frame that middleware held up has no dispatch, and counts as arriving now. */
	function stateOf(peer: Peer, action: Replicated, dispatch: Dispatch | undefined): ActionState {
		const own = states.get(peer) ?? new Map<Replicated, ActionState>();
		const tell = (event: ReplicatedEvent) => inOrder(() => listeners.get(action)!.fire(peer.player!, event));
		const state = own.get(action) ?? new ActionState(action, peer, tell);
		states.set(peer, own.set(action, state));
		return state.at(dispatch?.packet.arrivedAt ?? endpoint.now());
	}

	function cancelAll(peer: Peer): void {
		const own = states.get(peer);
		for (const action of actions) own?.get(action)?.at(endpoint.now()).finish(true);
	}

	function receiveEdges(route: Route): void {
		const group = actions.filter((action) => action.edgeRoute === route);
		receiver.addInlet(route, {
			deliver(peer, bytes, _, dispatch) {
				const byte = buffer.readu8(bytes as buffer, 0);
				const action = group[byte.idiv(EDGES)] as Replicated | undefined;
				if (action !== undefined && stateOf(peer, action, dispatch).applyEdge(byte % EDGES)) return;
				reporter.report(
					"invalid",
					peer.player,
					action?.name,
					"ignored an action that is unknown or out of turn.",
				);
			},
		});
	}

	function receiveValues(action: Replicated, route: Route): void {
		receiver.addInlet(route, {
			deliver(peer, given, _, dispatch) {
				const bytes = given as buffer;
				stateOf(peer, action, dispatch).applyValue(
					buffer.readu16(bytes, 0),
					readValue(action, bytes),
					!route.unreliable,
				);
			},
		});
	}

	for (const action of actions) {
		if (action.place === 0) receiveEdges(action.edgeRoute);
		if (action.analog === undefined) continue;
		receiveValues(action, action.analog.reliable);
		receiveValues(action, action.analog.unreliable);
	}
	// An end may have been among the frames that were lost, and a stuck action is worse than a cancelled one.
	endpoint.hooks.lost.push(cancelAll);
	endpoint.hooks.ended.push((peer) => {
		cancelAll(peer);
		states.delete(peer);
	});
	endpoint.hooks.destroyed.push(() =>
		inOrder(() => {
			for (const [, list] of listeners) list.disconnectAll();
		}),
	);

	function failUnknown(name: unknown, caller: string): never {
		const known = actions.map((action) => action.name);
		const problem = `${unknownName("replicated action", name, known)} It needs "replicate" in the network's "input".`;
		fail(`server:${caller}`, problem);
	}

	return {
		onAction(name: string, listener: Callback) {
			endpoint.checkAlive("onAction");
			const action = byName.get(name) ?? failUnknown(name, "onAction");
			readFunction(listener, "server:onAction");
			return listeners.get(action)!.connect((player, event) => {
				const [ok, problem] = xpcall(listener, withTraceback, player, event);
				if (!ok) reporter.report("listener", player, name, `${name}: a listener threw: ${problem}`);
			}, "onAction");
		},
		getValue(player: defined, name: string) {
			const action = byName.get(name) ?? failUnknown(name, "getValue");
			const peer = roster.one("server:getValue", player);
			return ((peer && states.get(peer)?.get(action)?.value) ?? restValue(action.type)) as never;
		},
	};
}
