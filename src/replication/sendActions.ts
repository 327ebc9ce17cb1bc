import { fail } from "../common/fail";
import type { Connection } from "../common/Listeners";
import { failExpected } from "../common/readConfig";
import { restValue } from "../input/shaping/values";
import type { ActionValue } from "../input/types/events";
import type { Core } from "../network/Layer";
import type { Peer } from "../network/peers/Peer";
import { ActionSender } from "./ActionSender";
import { Replicated, valueBytes } from "./format";
import type { ClientActions, ReplicatedInput } from "./types";

const CALLER = "client:replicate";
const LONGEST_START = valueBytes(3, 16);

function checkInput(input: ReplicatedInput, actions: ReadonlyArray<Replicated>): void {
	if (actions.isEmpty())
		fail(CALLER, 'no action is replicated. Give the network an "input" whose actions have "replicate".');
	if (!typeIs(input, "table") || !typeIs(rawget(input, "onAction"), "function")) {
		failExpected(CALLER, "what createInput returns", input);
	}
	for (const { name, type: actionType } of actions) {
		const [ok, value] = pcall(() => input.getValue(name as never));
		if (!ok || typeOf(value) !== typeOf(restValue(actionType))) {
			fail(
				CALLER,
				`this input has no ${actionType} action "${name}". Create it from the network's "input" config.`,
			);
		}
	}
}

/** The client's half of replication. */
export function sendActions(actions: ReadonlyArray<Replicated>, core: Core, server: Peer): ClientActions {
	const { endpoint } = core;
	const outbox = core.sender.outboxOf(server)!;
	const senders = new Map<string, ActionSender>();
	for (const action of actions) senders.set(action.name, new ActionSender(action, outbox));
	let current: { readonly input: ReplicatedInput; readonly connection: Connection } | undefined;

	/** Whether a start found the backlog full, and so is to be made again. */
	let isStartOwed = false;

	function start(sender: ActionSender, value: ActionValue): void {
		sender.start(value, endpoint.now());
		isStartOwed ||= !sender.isActive;
	}

	function startHeld(input: ReplicatedInput): void {
		isStartOwed = false;
		for (const { name } of actions) {
			const sender = senders.get(name)!;
			if (!sender.isActive && input.isPressed(name as never))
				start(sender, input.getValue(name as never) as ActionValue);
		}
	}

	function cancelAll(): void {
		for (const { name } of actions) {
			if (senders.get(name)!.isActive) senders.get(name)!.finish(true, endpoint.now());
		}
	}

	endpoint.hooks.flushing.push(() => {
		if (isStartOwed && current !== undefined && outbox.hasRoom(LONGEST_START)) startHeld(current.input);
	});
	if (actions.some((action) => action.analog !== undefined)) {
		endpoint.hooks.flushing.push(() => {
			const now = endpoint.now();
			for (const [, sender] of senders) sender.flush(now);
		});
	}
	endpoint.hooks.ended.push((_, reason) => {
		for (const [, sender] of senders) sender.isActive = false;
		if (reason === "restarted" && current !== undefined) startHeld(current.input);
	});
	// The server has cancelled what it held then, but may have heard a start since.
	endpoint.hooks.lostByPeer.push(() => {
		cancelAll();
		if (current !== undefined) startHeld(current.input);
	});
	// Ahead of the last flush, so that the server hears the ends.
	endpoint.hooks.destroying.push(() => current?.connection.Disconnect());

	return {
		replicate(input) {
			endpoint.checkAlive("replicate");
			checkInput(input, actions);
			current?.connection.Disconnect();
			const listening = input.onAction(({ action, phase, value, cancelled }) => {
				const sender = senders.get(action);
				// Called from a listener, `replicate` can start an action whose own Started is still to be delivered.
				if (sender === undefined || sender.isActive === (phase === "Started")) return;
				if (phase === "Started") start(sender, value);
				else if (phase === "Changed") sender.change(value);
				else sender.finish(cancelled, endpoint.now());
			});
			const connection = {
				Connected: true,
				Disconnect(): void {
					if (!connection.Connected) return;
					connection.Connected = false;
					current = undefined;
					listening.Disconnect();
					cancelAll();
				},
			};
			current = { input, connection };
			startHeld(input);
			return connection;
		},
	};
}
