import { useState } from "preact/hooks";
import { asList, asText, Device, isObject, Json, JsonObject } from "../model/config";
import { put } from "../model/edits";
import { NumberField, SelectField, Switch, TextField } from "../parts/fields";
import { Icon } from "../parts/Icon";
import { useDraftValue } from "../parts/useDraftValue";
import { directionsFor, DIRECTIONS, expand, Form, GUIS, isListForm, ListForm, optionsOnly } from "./forms";
import { InputPicker } from "./InputPicker";
import { Keycaps } from "./Keycaps";

interface Props {
	readonly form: Form;
	readonly device: Device;
	readonly actionType: string;
	readonly binding: JsonObject;
	/** `isWhole` says that this one step made all of the binding. */
	readonly onChange: (binding: JsonObject, isWhole?: boolean) => void;
}

const GESTURES = ["Tap", "LongPress", "Swipe", "Pan", "Pinch", "Rotate"].map((name) => [name, name] as const);
const SWIPES = [[undefined, "Any"] as const, ...["Up", "Down", "Left", "Right"].map((name) => [name, name] as const)];

const isLasting = (gesture: Json | undefined) => /Pan|Pinch|Rotate/.test(asText(gesture));

function Single({ device, actionType, binding, onChange }: Props) {
	function pick(picked: Json, wasPressed: boolean): void {
		// A push is heard as one direction, and an axis wants all of the stick or wheel.
		const whole = actionType === "axis1d" ? /^(MouseWheel)(Up|Down)$/ : /^(Thumbstick\d|TouchThumbstick)\w+$/;
		const wantsWhole = wasPressed && actionType !== "button" && typeof picked === "string";
		onChange({ ...expand(wantsWhole ? picked.replace(whole, "$1") : picked), ...optionsOnly(binding) }, true);
	}
	return (
		<>
			{binding.key !== undefined && (
				<div class="slots">
					<Keycaps binding={binding.key} />
				</div>
			)}
			<InputPicker device={device} onPick={pick} />
		</>
	);
}

function List({ form, device, binding, onChange }: Props & { readonly form: ListForm }) {
	const members = asList(binding[form]);
	const set = (list: Json[]) => onChange(put(binding, form, list.length > 0 ? list : undefined));
	const pick = (picked: Json) =>
		set(form === "chord" && isObject(picked) ? asList(picked.chord) : [...members, picked]);
	return (
		<>
			<div class="slots">
				{members.length === 0 && <span class="faint">Add its inputs one at a time.</span>}
				{members.map((member, index) => (
					<button
						type="button"
						class="chip"
						title="Remove"
						onClick={() => set(members.filter((_, other) => other !== index))}
					>
						<Keycaps binding={member} />
						<Icon name="close" />
					</button>
				))}
				{form === "chord" && (
					<Switch
						label="In this order"
						value={binding.ordered}
						onChange={(value) => onChange(put(binding, "ordered", value))}
					/>
				)}
			</div>
			<InputPicker device={device} onPick={pick} />
		</>
	);
}

function Axis({ device, actionType, binding, onChange }: Props) {
	const used = Object.keys(DIRECTIONS).filter((direction) => direction in binding);
	const directions = [...new Set([...directionsFor(actionType), ...used])];
	const [current, setCurrent] = useState(directions.find((direction) => !used.includes(direction)) ?? directions[0]);
	function pick(picked: Json): void {
		onChange(put(binding, current, picked));
		setCurrent(directions[(directions.indexOf(current) + 1) % directions.length]);
	}
	return (
		<>
			<div class="slots">
				{directions.map((direction) => (
					<button
						type="button"
						class="chip"
						aria-pressed={direction === current}
						onClick={() => setCurrent(direction)}
					>
						<small>{direction}</small>
						{binding[direction] === undefined ? (
							<kbd class="blank">?</kbd>
						) : (
							<Keycaps binding={binding[direction]} />
						)}
					</button>
				))}
				{current in binding && (
					<button type="button" class="quiet" onClick={() => onChange(put(binding, current, undefined))}>
						Clear {current}
					</button>
				)}
			</div>
			<InputPicker device={device} purpose={current} onPick={pick} />
		</>
	);
}

function Gesture({ binding, onChange }: Props) {
	const set = (key: string) => (value: Json | undefined) => onChange(put(binding, key, value));
	return (
		<div class="fields">
			<SelectField
				label="Gesture"
				value={binding.gesture}
				choices={GESTURES}
				onChange={(gesture) =>
					onChange(
						put(
							put({ ...binding, gesture }, "direction", undefined),
							"delta",
							isLasting(gesture) ? binding.delta : undefined,
						),
					)
				}
			/>
			{binding.gesture === "Swipe" && (
				<SelectField label="Direction" value={binding.direction} choices={SWIPES} onChange={set("direction")} />
			)}
			<NumberField label="Fingers" value={binding.fingers} fallback="any" onChange={set("fingers")} />
			{isLasting(binding.gesture) && (
				<Switch label="Change in each frame" value={binding.delta} onChange={set("delta")} />
			)}
		</div>
	);
}

function AsJson({ binding, onChange }: Props) {
	function read(field: HTMLTextAreaElement): void {
		try {
			onChange(expand(JSON.parse(field.value) as Json));
			field.setCustomValidity("");
		} catch (problem) {
			field.setCustomValidity((problem as Error).message);
			field.reportValidity();
		}
	}
	const field = useDraftValue<HTMLTextAreaElement>(JSON.stringify(binding, undefined, 2));
	return (
		<textarea
			aria-label="Binding as JSON"
			rows={10}
			spellcheck={false}
			ref={field}
			onChange={({ currentTarget }) => read(currentTarget)}
		/>
	);
}

/** The part of the binding dialog that says which inputs a binding is made of. */
export function ShapeEditor(props: Props) {
	const { form, binding, onChange } = props;
	if (isListForm(form)) return <List {...props} form={form} />;
	if (form === "axis") return <Axis {...props} />;
	if (form === "gesture") return <Gesture {...props} />;
	if (form === "json") return <AsJson {...props} />;
	if (form === "key") return <Single {...props} />;
	return (
		<TextField
			label={`Path of a ${GUIS[form].className} under PlayerGui`}
			fallback={GUIS[form].example}
			value={binding[form]}
			onChange={(path) => onChange(put(binding, form, path))}
		/>
	);
}
