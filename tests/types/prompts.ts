import { createInput, Prompt, PromptHint } from "@rbxts/keywire";
import { expectType } from "./expectType";

const input = createInput({ contexts: [{ name: "Gameplay", bindings: { Jump: ["Space"] } }] });
declare const button: TextButton;

expectType<Prompt<"Gameplay"> | undefined>()(input.getPrompt("Jump"));
expectType<string | undefined>()(input.getPrompt("Gameplay/Jump", { device: "Gamepad" })!.parts[0].image);
// @ts-expect-error: no context binds this action
input.getPrompt("Jmup");
// @ts-expect-error: not a device
input.getPrompt("Jump", { device: "Keyboard" });

const hint = input.createPromptHint("Jump", button, { corner: "Center", size: 28, offset: new Vector2(4, 4) });
expectType<PromptHint>()(hint);
expectType<Frame>()(hint.frame);
// @ts-expect-error: not a corner
input.createPromptHint("Jump", button, { corner: "Top" });
// @ts-expect-error: a hint goes on a GUI
input.createPromptHint("Jump", new Instance("Part"));
