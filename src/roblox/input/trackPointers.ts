//!optimize 2
import * as services from "@rbxts/services";
import type { Raw } from "../../input/types/raw";

/** An on-screen control's hold on one finger, which is then no Touch, TouchDelta, TouchPosition or gesture. */
export interface Claim {
	/** The finger has landed. Feed from here, not from the claimant: a listener may interrupt. */
	readonly begin: () => void;
	readonly move: () => void;
	readonly lift: () => void;
	/** In place of `lift`, at an interruption, which cancels all that is held. It must feed nothing. */
	readonly forget: () => void;
}

/** Asked as a finger lands, at UserInputService's InputBegan, which follows that of the GuiObjects under it. */
export type Claimant = (object: InputObject, processed: boolean) => Claim | undefined;

/** The mouse and the fingers, whose deltas depend on where they last were. */
export interface Pointers {
	readonly moveMouse: (object: InputObject, processed: boolean) => void;
	readonly touch: (kind: "down" | "up" | "move", object: InputObject, processed: boolean) => void;
	/** The newest claimant is asked first, unless it is to come `"last"`. Returns its undo, which leaves the claims that it has made. */
	readonly addClaimant: (claimant: Claimant, turn?: "last") => () => void;
	/** Whether a claimed finger made a gesture that is at these positions. */
	readonly isClaimedAt: (positions: ReadonlyArray<Vector2>) => boolean;
	/** The same for a swipe, which tells only how many fingers made it. */
	readonly isClaimedSwipe: (count: number) => boolean;
	/** Call at an interruption: a finger's End may never come, and the mouse may come back anywhere. */
	readonly forget: () => void;
}

interface Finger {
	readonly id: number;
	readonly processed: boolean;
	readonly origin: Vector3;
	readonly claim?: Claim;
	position: Vector3;
	liftedAt?: number;
}

/** Seconds that a finger is remembered for, since a tap or swipe may be told after it has lifted. */
const LINGER = 0.1;
/** Pixels between a gesture and the finger that made it. This allows for the GUI inset. */
const NEAR = 80;
/** Pixels that a finger has to travel to have swiped. */
const SWIPE = 10;

export function trackPointers(feed: (raw: Raw) => void): Pointers {
	const { UserInputService } = services;
	const fingers = new Map<InputObject, Finger>();
	const claimants = new Array<Claimant>();
	let lifted = new Array<Finger>();
	let mouse: Vector3 | undefined;

	function freeId(): number {
		const used = new Set<number>();
		for (const [, { id }] of fingers) used.add(id);
		let id = 1;
		while (used.has(id)) id += 1;
		return id;
	}

	function land(object: InputObject, processed: boolean): void {
		let claim: Claim | undefined;
		for (const claimant of claimants) claim ??= claimant(object, processed);
		// A claimed finger takes no number, so that the first free one is still finger 1.
		const id = claim === undefined ? freeId() : 0;
		fingers.set(object, { id, processed, claim, origin: object.Position, position: object.Position });
	}

	function stillLingering(): Finger[] {
		return lifted.filter(({ liftedAt }) => os.clock() - liftedAt! <= LINGER);
	}

	function recentFingers(): Finger[] {
		const recent = stillLingering();
		for (const [, finger] of fingers) recent.push(finger);
		return recent;
	}

	function isClaimedAt(positions: ReadonlyArray<Vector2>): boolean {
		const recent = recentFingers();
		return positions.some((at) => {
			let [least, isClaimed] = [NEAR ** 2, false];
			for (const { position, claim } of recent) {
				const distance = (position.X - at.X) ** 2 + (position.Y - at.Y) ** 2;
				if (distance <= least) [least, isClaimed] = [distance, claim !== undefined];
			}
			return isClaimed;
		});
	}

	function isClaimedSwipe(count: number): boolean {
		const moved = recentFingers().filter(
			({ position, origin }) => (position.X - origin.X) ** 2 + (position.Y - origin.Y) ** 2 >= SWIPE ** 2,
		);
		const free = moved.filter(({ claim }) => claim === undefined).size();
		return free < count && free < moved.size();
	}

	function touch(kind: "down" | "up" | "move", object: InputObject, flagged: boolean): void {
		const at = object.Position;
		if (kind === "down" && !fingers.has(object)) land(object, flagged);
		const known = fingers.get(object);
		if (known === undefined) return;
		const { id: finger, processed, claim, position: last } = known;
		known.position = at;
		if (kind === "up") {
			fingers.delete(object);
			known.liftedAt = os.clock();
			lifted = stillLingering();
			lifted.push(known);
			if (claim !== undefined) return claim.lift();
			feed({ kind, input: "Touch", position: [at.X, at.Y], processed, finger, object });
			feed({ kind, input: "TouchPosition", finger, object });
			return;
		}
		if (claim !== undefined) return kind === "down" ? claim.begin() : claim.move();
		feed({ kind: "move", input: "TouchPosition", x: at.X, y: at.Y, processed, finger, object });
		// A listener may have focused a text box just now, and nothing would end a press of a forgotten finger.
		if (!fingers.has(object)) return;
		if (kind === "down") feed({ kind, input: "Touch", position: [at.X, at.Y], processed, finger, object });
		else feed({ kind, input: "TouchDelta", x: at.X - last.X, y: at.Y - last.Y, processed, finger, object });
	}

	function moveMouse(object: InputObject, processed: boolean): void {
		const at = object.Position;
		// A free mouse may have no Delta, and its positions add up even when deferred handlers all see the latest one.
		// A locked mouse has only Delta: its position jumps as it is locked.
		const isFree = UserInputService.MouseBehavior === Enum.MouseBehavior.Default;
		const moved = isFree && mouse !== undefined ? at.sub(mouse) : object.Delta;
		mouse = at;
		feed({ kind: "move", input: "MousePosition", x: at.X, y: at.Y, object });
		feed({ kind: "move", input: "MouseDelta", x: moved.X, y: moved.Y, processed, object });
	}

	return {
		moveMouse,
		touch,
		addClaimant: (claimant, turn) => {
			claimants.insert(turn === "last" ? claimants.size() : 0, claimant);
			return () => {
				if (claimants.includes(claimant)) claimants.remove(claimants.indexOf(claimant));
			};
		},
		isClaimedAt,
		isClaimedSwipe,
		forget: () => {
			for (const [, { claim }] of fingers) claim?.forget();
			fingers.clear();
			mouse = undefined;
		},
	};
}
