import type { Connection } from "../../common/Listeners";
import { readChoice } from "../../common/readConfig";
import type { ActionType, Phase } from "../../input/types/events";
import type { ActionTypes } from "../../input/types/infer";
import type { ActionRef, EventOf, Input } from "../../input/types/Input";
import type { ReplicatedEvent, ServerActions } from "../../replication/types";
import { Decorates, decorateWith } from "./hooks";

interface Source {
	on(action: string, listener: (event: ReplicatedEvent) => void): Connection;
	onAction(action: string, listener: (player: unknown, event: ReplicatedEvent) => void): Connection;
}

const PHASES: ReadonlyArray<Phase> = ["Started", "Changed", "Ended"];

/** Calls a controller's method with an action's events, from ignition on. `phase` picks one; default: all. */
export function OnAction<
	Actions extends ActionTypes,
	Contexts extends string,
	Ref extends ActionRef<Actions, Contexts>,
>(input: Input<Actions, Contexts>, action: Ref, phase?: Phase): Decorates<[event: EventOf<Actions, Ref>]>;
/** Calls a service's method with the player and event of a replicated action. `phase` picks one; default: all. */
export function OnAction<Actions, P, Name extends keyof Actions & string>(
	server: ServerActions<Actions, P>,
	action: Name,
	phase?: Phase,
): Decorates<[player: P, event: ReplicatedEvent<Name, Actions[Name] & ActionType>]>;
export function OnAction(from: unknown, action: string, phase?: Phase): unknown {
	if (phase !== undefined) readChoice(phase, "OnAction", "phase", PHASES);
	const source = from as Source;
	const isWanted = (event: ReplicatedEvent) => phase === undefined || event.phase === phase;
	return decorateWith("OnAction", source, (listener) =>
		rawget(source, "feed") !== undefined
			? source.on(action, (event) => isWanted(event) && listener(event))
			: source.onAction(action, (player, event) => isWanted(event) && listener(player, event)),
	);
}
