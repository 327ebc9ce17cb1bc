import { asText, Device, Json, JsonObject } from "../model/config";
import { put } from "../model/edits";
import { ConditionField } from "../parts/ConditionField";
import { NumberField, SelectField, Switch } from "../parts/fields";
import { formOf } from "./forms";

interface Props {
	readonly device: Device;
	readonly actionType: string;
	readonly binding: JsonObject;
	readonly onChange: (binding: JsonObject) => void;
}

type NumberOption = readonly [key: string, label: string, fallback: string];

const TIMING: readonly NumberOption[] = [
	["hold", "Hold for (s)", "none"],
	["tap", "Tap within (s)", "none"],
	["taps", "Taps", "1"],
	["gap", "Gap (s)", "default"],
	["repeatAfter", "Repeat after (s)", "never"],
	["repeatEvery", "Repeat every (s)", "never"],
];
const THRESHOLDS: readonly NumberOption[] = [
	["pressedThreshold", "Pressed at", "0.5"],
	["releasedThreshold", "Released at", "0.2"],
];
const SHAPING: readonly NumberOption[] = [
	["deadzone", "Dead zone", "default"],
	["curve", "Curve", "1"],
	["scale", "Scale", "1"],
];

export function BindingOptions({ device, actionType, binding, onChange }: Props) {
	const set = (key: string) => (value: Json | undefined) => onChange(put(binding, key, value));
	const numbers = (options: readonly NumberOption[]) =>
		options.map(([key, label, fallback]) => (
			<NumberField label={label} fallback={fallback} value={binding[key]} onChange={set(key)} />
		));
	const isUsed = (options: readonly NumberOption[]) => options.some(([key]) => key in binding);
	/** A switch that is offered where it means something, and kept wherever it is set. */
	const offer = (suits: boolean, key: string, label: string, hint: string) =>
		(suits || key in binding) && <Switch label={label} hint={hint} value={binding[key]} onChange={set(key)} />;
	const isButton = actionType === "button";
	return (
		<>
			{(isButton || isUsed(TIMING) || "toggle" in binding) && (
				<fieldset class="fields">
					<legend>Timing</legend>
					{numbers(TIMING)}
					<SelectField
						label="Fires on"
						value={binding.on === "press" ? undefined : binding.on}
						choices={[
							[undefined, "Press"],
							["release", "Release"],
						]}
						onChange={set("on")}
					/>
					<Switch
						label="Toggle"
						hint="One press starts the action, and the next ends it."
						value={binding.toggle}
						onChange={set("toggle")}
					/>
					{offer(
						binding.toggle === true,
						"keep",
						"Keep toggled",
						"Starts the action again after an interruption.",
					)}
					{offer(
						"tap" in binding || "taps" in binding,
						"only",
						"No further tap",
						"Waits out the gap, and fires only if no further tap came.",
					)}
				</fieldset>
			)}
			<fieldset class="fields">
				<legend>{isButton ? "Conditions" : "Response"}</legend>
				{((isButton && device === "Gamepad") || isUsed(THRESHOLDS)) && numbers(THRESHOLDS)}
				{(!isButton || isUsed(SHAPING)) && numbers(SHAPING)}
				{device === "Gamepad" && numbers([["pad", "Pad", "any"]])}
				{(formOf(binding) === "axis" || "opposite" in binding) && (
					<SelectField
						label="Opposite keys"
						value={binding.opposite === "cancel" ? undefined : binding.opposite}
						choices={[
							[undefined, "Cancel out"],
							["last", "Last wins"],
							["first", "First wins"],
						]}
						onChange={set("opposite")}
					/>
				)}
				{(device === "KBM" || "exact" in binding) && (
					<SelectField
						label="Other modifiers"
						value={binding.exact}
						choices={[
							[undefined, "As the context"],
							[true, "Block it"],
							[false, "Are ignored"],
						]}
						onChange={set("exact")}
					/>
				)}
				<ConditionField value={binding.when} onChange={set("when")} />
				<Switch
					label="Even over UI"
					hint="Also takes presses that Roblox marks as processed."
					value={binding.processed}
					onChange={set("processed")}
				/>
				{offer(
					!isButton && actionType !== "position",
					"perSecond",
					"Per second",
					"Multiplies the value by the frame's time.",
				)}
				{offer(
					/stick\d?(Up|Down|Left|Right)/.test(asText(binding.key)),
					"dominant",
					"Dominant only",
					"Counts only while this is the stick's strongest direction.",
				)}
				{offer(true, "locked", "Locked", "A player cannot change it.")}
			</fieldset>
		</>
	);
}
