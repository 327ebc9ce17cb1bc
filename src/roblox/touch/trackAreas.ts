import * as services from "@rbxts/services";
import { GUI_ROLES, GuiControl, GuiRole } from "../../input/controls/guiControl";
import type { Raw } from "../../input/types/raw";
import type { Claim, Pointers } from "../input/trackPointers";
import type { Grip } from "./Grip";
import { gripDrag } from "./gripDrag";
import { gripStick } from "./gripStick";
import { isUsable, Touchdown, watchFooting, Wire } from "./Wire";

/** The fingers that are on sticks and drag areas. */
export interface Areas {
	/** Call with the InputBegan of every bound GuiObject, buttons included. */
	readonly begin: (wire: Wire, object: InputObject) => void;
	/** Call once a frame. Cancels the holds whose area has gone from under them. */
	readonly review: () => void;
	readonly destroy: () => void;
}

interface Hold extends Touchdown {
	readonly finger: number;
	readonly stands: () => boolean;
	readonly grip: Grip;
}

/** Where they overlap, a button comes before a stick, and a stick before a drag area. One GuiObject can be all three. */
function outranks(wire: Wire, other: Wire): boolean {
	return wire.gui !== other.gui && GUI_ROLES.indexOf(wire.control.role) < GUI_ROLES.indexOf(other.control.role);
}

export function trackAreas(
	feed: (raw: Raw) => void,
	pointers: Pointers,
	wants: (control: GuiControl) => boolean,
): Areas {
	const holds = new Array<Hold>();
	// A finger that slides on is here too, but no claimant is asked about it.
	const touchdowns = new Array<Touchdown>();

	function drop(hold: Hold): boolean {
		if (!holds.includes(hold)) return false;
		holds.remove(holds.indexOf(hold));
		hold.grip.restore?.();
		return true;
	}

	function release(hold: Hold, cancelled: boolean): void {
		if (drop(hold)) hold.grip.release?.(cancelled);
	}

	function take(wire: Wire, object: InputObject): Hold | undefined {
		const { role } = wire.control;
		// A stick follows its first finger alone.
		if (role === "button" || (role === "stick" && holds.some((hold) => hold.wire === wire))) return undefined;
		let finger = 1;
		while (holds.some((hold) => hold.finger === finger && hold.wire.control === wire.control)) finger += 1;
		const grip = (role === "stick" ? gripStick : gripDrag)(feed, wire, object, finger);
		const hold = { wire, object, finger, grip, stands: watchFooting(wire) };
		holds.push(hold);
		return hold;
	}

	function claim(role: GuiRole, object: InputObject): Claim | undefined {
		const under = touchdowns.mapFiltered(({ wire, object: other }) =>
			other === object && isUsable(wire) && wants(wire.control) ? wire : undefined,
		);
		const wires = under.filter((wire) => !under.some((other) => outranks(other, wire)));
		if (services.GuiService.MenuIsOpen || !wires.some((wire) => wire.control.role === role)) return undefined;
		const own = wires.mapFiltered((wire) => take(wire, object));
		return {
			begin: () => {},
			move: () => {
				// A listener of one hold may interrupt the next.
				for (const hold of own) if (holds.includes(hold) && hold.stands()) hold.grip.move();
			},
			lift: () => {
				const cancelled = object.UserInputState === Enum.UserInputState.Cancel;
				for (const hold of own) release(hold, cancelled || !hold.stands());
			},
			forget: () => own.forEach(drop),
		};
	}

	// A drag area often spans the screen, so Roblox's own stick and jump button have a finger before it does.
	const stopSticks = pointers.addClaimant((object) => claim("stick", object));
	const stopDrags = pointers.addClaimant((object) => claim("drag", object), "last");
	return {
		begin: (wire, object) => {
			if (object.UserInputType === Enum.UserInputType.Touch) touchdowns.push({ wire, object });
		},
		review: () => {
			touchdowns.clear();
			for (const index of $range(holds.size() - 1, 0, -1)) {
				const hold: Hold | undefined = holds[index];
				if (hold !== undefined && !hold.stands()) release(hold, true);
			}
		},
		destroy: () => {
			stopSticks();
			stopDrags();
			[...holds].forEach(drop);
		},
	};
}
