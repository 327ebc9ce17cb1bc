//!optimize 2
import { isIdentical } from "../common/isSame";
import type { Refusal } from "../codec/wire/refuse";
import { Listeners } from "../common/Listeners";
import { readFunction } from "../common/readConfig";
import type { Core } from "../network/Layer";
import type { Peer } from "../network/peers/Peer";
import { withTraceback } from "../network/peers/withTraceback";
import { frameOf } from "../network/protocol/Frame";
import type { Route } from "../network/protocol/Route";
import { decode } from "./runCoder";
import { Change, findState, RESEND_SECONDS, State } from "./State";

interface Mirror {
	readonly state: State;
	readonly listeners: Listeners<unknown, unknown>;
	value: unknown;
	hasValue: boolean;
	/** Whether `value` is what the server's next patch is for. */
	isInStep: boolean;
	isAsking: boolean;
}

/** The client's half of states. */
export function receiveStates(states: ReadonlyArray<State>, askRoute: Route, core: Core, server: Peer): object {
	const { endpoint, sender, receiver } = core;
	const { hooks, reporter } = endpoint;
	const mirrors = states.map((state): Mirror => ({
		state,
		listeners: new Listeners(),
		value: undefined,
		hasValue: false,
		isInStep: false,
		isAsking: false,
	}));
	const byName = new Map(mirrors.map((mirror) => [mirror.state.name, mirror]));

	/** Asks until it has a whole value, since a request can be lost as well. */
	function fallBehind(mirror: Mirror): void {
		mirror.isInStep = false;
		if (mirror.isAsking) return;
		mirror.isAsking = true;
		const bytes = buffer.create(2);
		buffer.writeu16(bytes, 0, mirrors.indexOf(mirror));
		sender.outboxOf(server)?.append(askRoute, frameOf(bytes));
		endpoint.timers.after(RESEND_SECONDS, () => {
			mirror.isAsking = false;
			if (!mirror.isInStep) fallBehind(mirror);
		});
	}

	function apply(mirror: Mirror, { bytes, blobs, blobCount }: Change): void {
		const { state, value: previous, hasValue } = mirror;
		const length = buffer.len(bytes);
		if (!mirror.isInStep && state.isPatched && length > 0 && buffer.readu8(bytes, 0) !== 0)
			return fallBehind(mirror);
		const [ok, value] = pcall(decode, state.part.read, previous, bytes, length, blobs, blobCount);
		if (!ok) {
			fallBehind(mirror);
			const refusal: Refusal = typeIs(value, "table") ? value : {};
			const cause = refusal.problem ?? "its bytes are wrong.";
			return reporter.report("invalid", undefined, state.name, `${state.name}: not updated, as ${cause}`);
		}
		mirror.value = value;
		mirror.hasValue = true;
		mirror.isInStep = true;
		if (!hasValue || !isIdentical(value, previous)) mirror.listeners.fire(value, previous);
	}

	for (const mirror of mirrors) {
		receiver.addInlet(mirror.state.route, {
			deliver(_, change) {
				apply(mirror, change as Change);
			},
		});
	}
	// The server hears of the loss too, and so sends a first value again unasked.
	hooks.lost.push(() => mirrors.filter(({ hasValue }) => hasValue).forEach(fallBehind));
	hooks.destroyed.push(() => mirrors.forEach(({ listeners }) => listeners.disconnectAll()));

	return {
		getState(name: unknown) {
			return findState(byName, name, "client:getState").value;
		},
		onState(name: string, listener: Callback) {
			endpoint.checkAlive("onState");
			const mirror = findState(byName, name, "client:onState");
			readFunction(listener, "client:onState");
			const call = (value: unknown, previous: unknown) => {
				const [ok, problem] = xpcall(listener, withTraceback, value, previous);
				if (!ok) reporter.report("listener", undefined, name, `${name}: a listener threw: ${problem}`);
			};
			const connection = mirror.listeners.connect(call, "onState");
			if (mirror.hasValue) task.spawn(call, mirror.value, undefined);
			return connection;
		},
	};
}
