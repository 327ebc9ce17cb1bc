import { createInput, driveCharacter, presets } from "@rbxts/keywire";

const input = createInput({ contexts: [presets.Gameplay, { name: "Shop", mouse: "free" }] });

driveCharacter(input, { move: "Move", jump: "Gameplay/Jump" }).Disconnect();
driveCharacter(input, { jump: "Jump" });
// @ts-expect-error A button cannot steer.
driveCharacter(input, { move: "Jump" });
// @ts-expect-error An axis cannot jump.
driveCharacter(input, { jump: "Move" });
// @ts-expect-error The mouse is locked or free.
createInput({ contexts: [{ name: "Aim", mouse: "lock" }] });
