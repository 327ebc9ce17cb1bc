import * as services from "@rbxts/services";
import type { Raw } from "../../input/types/raw";
import { isUsable, Touchdown, watchFooting, Wire } from "./Wire";

/** The fingers and the mouse that are holding buttons. */
export interface Holds {
	/** Call with a button's InputBegan. */
	readonly begin: (wire: Wire, object: InputObject) => void;
	/** Call once a frame. Cancels the holds whose button has gone from under them. */
	readonly review: () => void;
	/** Call at an interruption, which has cancelled them all. */
	readonly forget: () => void;
	readonly destroy: () => void;
}

interface Hold extends Touchdown {
	readonly finger: number;
	readonly stands: () => boolean;
}

/** The mouse counts as a finger. Real ones count from 1. */
const MOUSE = 0;

function isMouse(object: InputObject): boolean {
	return object.UserInputType === Enum.UserInputType.MouseButton1;
}

export function trackHolds(feed: (raw: Raw) => void): Holds {
	const { GuiService, UserInputService } = services;
	const holds = new Array<Hold>();
	// A button's InputBegan also fires for a finger that slides on, and a deferred handler may find a real press already
	// moved or lifted. Only a real press is followed by UserInputService's InputBegan.
	const unproven = new Array<Touchdown>();

	function send(kind: "down" | "up", { wire, finger }: Hold, object: InputObject, cancelled?: true): void {
		const at = object.Position;
		feed({ kind, button: wire.control.target as Raw["button"], finger, position: [at.X, at.Y], cancelled, object });
	}

	function release(hold: Hold, object: InputObject, cancelled: boolean): void {
		// A listener of an earlier release may have interrupted everything.
		if (!holds.includes(hold)) return;
		holds.remove(holds.indexOf(hold));
		send("up", hold, object, cancelled ? true : undefined);
	}

	function fingerFor(object: InputObject): number {
		if (isMouse(object)) return MOUSE;
		let free = 1;
		while (holds.some((hold) => hold.finger === free)) free += 1;
		return holds.find((hold) => hold.object === object)?.finger ?? free;
	}

	function press({ wire, object }: Touchdown): void {
		const finger = fingerFor(object);
		// The mouse's last release was never sent.
		const stale = holds.find((hold) => hold.finger === finger && hold.wire.control === wire.control);
		if (stale !== undefined && stale.object === object) return;
		if (stale !== undefined) release(stale, stale.object, true);
		if (GuiService.MenuIsOpen || !isUsable(wire)) return;
		const hold = { wire, object, finger, stands: watchFooting(wire) };
		holds.push(hold);
		send("down", hold, object);
	}

	function prove(object: InputObject): void {
		if (unproven.isEmpty()) return;
		const proven = unproven.filter((touchdown) => touchdown.object === object);
		for (const touchdown of proven) unproven.remove(unproven.indexOf(touchdown));
		for (const touchdown of proven) press(touchdown);
	}

	// A button's own InputEnded fires when a finger slides off, and not when it then lifts.
	function lift(object: InputObject): void {
		if (holds.isEmpty()) return;
		const cancelled = object.UserInputState === Enum.UserInputState.Cancel;
		const lifted = holds.filter((hold) => (isMouse(object) ? hold.finger === MOUSE : hold.object === object));
		for (const hold of lifted) release(hold, object, cancelled || !hold.stands());
	}

	function forget(): void {
		holds.clear();
		unproven.clear();
	}

	const began = UserInputService.InputBegan.Connect((object) => prove(object));
	const ended = UserInputService.InputEnded.Connect((object) => lift(object));
	return {
		begin: (wire, object) => {
			if (!isMouse(object) && object.UserInputType !== Enum.UserInputType.Touch) return;
			if (object.UserInputState === Enum.UserInputState.Begin) press({ wire, object });
			else unproven.push({ wire, object });
		},
		review: () => {
			unproven.clear();
			for (const index of $range(holds.size() - 1, 0, -1)) {
				const hold: Hold | undefined = holds[index];
				if (hold !== undefined && !hold.stands()) release(hold, hold.object, true);
			}
		},
		forget,
		destroy: () => {
			began.Disconnect();
			ended.Disconnect();
			forget();
		},
	};
}
