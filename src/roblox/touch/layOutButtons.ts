/** A square, by the pixels from the screen's bottom right corner to its own. */
export interface Spot {
	readonly right: number;
	readonly bottom: number;
	readonly size: number;
}

/** Roblox draws a larger jump button once the screen's shorter side is over this many pixels. */
const SMALL_SCREEN = 500;
/** `corner` is the side of the square that is left to the jump button, and `pitch` a button with its gap. */
const PHONE = { corner: 140, pitch: 70 };
const TABLET = { corner: 240, pitch: 100 };
const GAP_SHARE = 0.15;
const SHRINK = 0.9;

function grid(width: number, height: number, corner: number, pitch: number): Spot[] {
	const spots = new Array<Spot>();
	const gap = pitch * GAP_SHARE;
	// The left half belongs to the thumbstick.
	for (const column of $range(0, math.floor(width / 2 / pitch) - 1)) {
		for (const row of $range(0, math.floor(height / pitch) - 1)) {
			const [right, bottom] = [column * pitch + gap, row * pitch + gap];
			if (right >= corner || bottom >= corner) spots.push({ right, bottom, size: pitch - gap });
		}
	}
	return spots;
}

/** The measures that suit a screen. */
export function measuresFor(screen: Vector2): typeof PHONE {
	return math.min(screen.X, screen.Y) <= SMALL_SCREEN ? PHONE : TABLET;
}

/** At least `count` spots around the jump button, nearest first. They shrink until that many fit. */
export function layOutButtons(count: number, screen: Vector2): Spot[] {
	// A ScreenGui has no size until it is first drawn.
	const [width, height] = [math.max(screen.X, 320), math.max(screen.Y, 240)];
	const { corner, pitch: fullPitch } = measuresFor(screen);
	let pitch = fullPitch;
	let spots = grid(width, height, corner, pitch);
	while (spots.size() < count) {
		pitch *= SHRINK;
		spots = grid(width, height, corner, pitch);
	}
	const reach = ({ right, bottom, size }: Spot) =>
		math.round((right + (size - corner) / 2) ** 2 + (bottom + (size - corner) / 2) ** 2);
	spots.sort((a, b) => (reach(a) === reach(b) ? a.bottom < b.bottom : reach(a) < reach(b)));
	return spots;
}
