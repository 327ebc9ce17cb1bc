const FOREIGN: Record<string, string | undefined> = {
	lmb: "MouseButton1",
	rmb: "MouseButton2",
	mmb: "MouseButton3",
	click: "MouseButton1",
	leftclick: "MouseButton1",
	rightclick: "MouseButton2",
	middleclick: "MouseButton3",
	leftmouse: "MouseButton1",
	rightmouse: "MouseButton2",
	middlemouse: "MouseButton3",
	mouse1: "MouseButton1",
	mouse2: "MouseButton2",
	mouse3: "MouseButton3",
	scroll: "MouseWheel",
	spacebar: "Space",
	leftstick: "Thumbstick1",
	rightstick: "Thumbstick2",
};

/** What Keywire may call an input that is named as players, browsers or Roblox's enums name it. */
export function fromForeignName(name: string): string {
	const lowered = name.lower().gsub("[%s_]", "")[0];
	for (const pattern of [
		"keycode%.(%w+)$",
		"userinputtype%.(%w+)$",
		"^arrow(%a+)$",
		"^(%a+)arrow$",
		"^key(%a)$",
		"^digit(%d)$",
	]) {
		const [inner] = lowered.match(pattern);
		if (typeIs(inner, "string")) return inner;
	}
	return FOREIGN[lowered] ?? lowered;
}
