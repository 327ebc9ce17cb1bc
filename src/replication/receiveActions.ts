import { fail } from "../common/fail";
import { Listeners } from "../common/Listeners";
import { readFunction } from "../common/readConfig";
import { unknownName } from "../common/suggest";
import { restValue } from "../input/shaping/values";
import type { ActionTypes } from "../input/types/infer";
import type { Endpoint } from "../network/Endpoint";
import type { Link } from "../network/Link";
import type { Route } from "../network/protocol/Route";
import { withTraceback } from "../network/withTraceback";
import { ActionState } from "./ActionState";
import { EDGES, readValue, Replicated } from "./format";
import type { ReplicatedEvent, ServerActions } from "./types";

/** The server's half of replication. */
export function receiveActions(
	actions: ReadonlyArray<Replicated>,
	endpoint: Endpoint,
	linkOf: (player: unknown, caller: string) => Link | undefined,
): ServerActions<ActionTypes, defined> {
	const { reporter } = endpoint;
	const byName = new Map(actions.map((action) => [action.name, action]));
	const listeners = new Map(actions.map((action) => [action, new Listeners<defined, ReplicatedEvent>()]));
	const states = new Map<Link, Map<Replicated, ActionState>>();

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

	function stateOf(link: Link, action: Replicated): ActionState {
		const own = states.get(link) ?? new Map<Replicated, ActionState>();
		const tell = (event: ReplicatedEvent) => inOrder(() => listeners.get(action)!.fire(link.player!, event));
		const state = own.get(action) ?? new ActionState(action, link, endpoint.now, tell);
		states.set(link, own.set(action, state));
		return state;
	}

	function cancelAll(link: Link): void {
		const own = states.get(link);
		for (const action of actions) own?.get(action)?.finish(true);
	}

	function receiveEdges(route: Route): void {
		const group = actions.filter((action) => action.edgeRoute === route);
		endpoint.receivers.set(route.code, {
			route,
			receive(link, source, start) {
				const byte = buffer.readu8(source, start);
				const action = group[byte.idiv(EDGES)] as Replicated | undefined;
				link.inbound.follow(() => {
					if (action !== undefined && stateOf(link, action).applyEdge(byte % EDGES)) return;
					reporter.report(
						"invalid",
						link.player,
						action?.name,
						"ignored an action that is unknown or out of turn.",
					);
				});
			},
		});
	}

	function receiveValues(action: Replicated, route: Route): void {
		endpoint.receivers.set(route.code, {
			route,
			receive(link, source, start, finish) {
				const [stamp, value] = [buffer.readu16(source, start), readValue(action, source, start, finish)];
				link.inbound.follow(() => stateOf(link, action).applyValue(stamp, value, route.unreliable !== true));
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
	endpoint.hooks.lost.push((link) => link.inbound.follow(() => cancelAll(link)));
	endpoint.hooks.ended.push((link) => {
		cancelAll(link);
		states.delete(link);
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
			const link = linkOf(player, "server:getValue");
			return ((link && states.get(link)?.get(action)?.value) ?? restValue(action.type)) as never;
		},
	};
}
