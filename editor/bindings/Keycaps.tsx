import { asList, asText, Json, JsonObject } from "../model/config";
import { useLibrary } from "../model/library";
import { DIRECTIONS, expand, formOf, isListForm, LISTS } from "./forms";

const shown = (value: Json | undefined) => (typeof value === "string" ? value : JSON.stringify(value));

/** How each option reads beside the keys. */
const TAGS: Record<string, (value: Json) => string> = {
	taps: (count) => `×${shown(count)}`,
	hold: (seconds) => `hold ${shown(seconds)}s`,
	tap: () => "tap",
	on: (moment) => `on ${shown(moment)}`,
	toggle: (isOn) => (isOn ? "toggle" : ""),
	repeatEvery: () => "repeats",
	repeatAfter: () => "repeats",
	deadzone: (radius) => `dead zone ${shown(radius)}`,
	pressedThreshold: (amount) => `at ${shown(amount)}`,
	scale: (factor) => `scale ${shown(factor)}`,
	pad: (pad) => `pad ${shown(pad)}`,
	keep: (isOn) => (isOn ? "kept" : ""),
	locked: (isOn) => (isOn ? "locked" : ""),
	only: (isOn) => (isOn ? "only" : ""),
	exact: (isOn) => (isOn ? "exact" : ""),
	dominant: (isOn) => (isOn ? "dominant" : ""),
	perSecond: (isOn) => (isOn ? "per second" : ""),
	opposite: (way) => `opposite: ${shown(way)}`,
	when: (flags) => `if ${Array.isArray(flags) ? flags.map(shown).join(" and ") : shown(flags)}`,
};

function Shape({ binding }: { readonly binding: JsonObject }) {
	const { inputs } = useLibrary();
	const form = formOf(binding);
	if (form === "key") {
		const input = inputs.get(asText(binding.key));
		return <kbd class={input?.device}>{input?.text ?? shown(binding.key)}</kbd>;
	}
	if (form === "gesture")
		return <kbd class="Touch">{[binding.gesture, binding.direction].map(asText).join(" ").trim()}</kbd>;
	const drawn = /^KeywireTouchButtons\./.test(asText(binding[form]));
	if (drawn) return <kbd class="Touch">Ready-made {form}</kbd>;
	if (form === "button") return <kbd class="Touch">{shown(binding.button)}</kbd>;
	if (form === "stick" || form === "drag") return <kbd class="Touch">{`${shown(binding[form])} ${form}`}</kbd>;
	if (isListForm(form)) {
		return (
			<>
				{asList(binding[form]).map((member, index) => (
					<>
						{index > 0 && <i> {LISTS[form]} </i>}
						<Keycaps binding={member} />
					</>
				))}
			</>
		);
	}
	if (form === "json") return <code>{JSON.stringify(binding)}</code>;
	const used = Object.keys(DIRECTIONS).filter((direction) => direction in binding);
	return (
		<>
			{used.map((direction) => (
				<span class="direction" title={direction}>
					<i>{DIRECTIONS[direction]}</i>
					<Keycaps binding={binding[direction]!} />
				</span>
			))}
		</>
	);
}

/** A binding, drawn as its keys. */
export function Keycaps({ binding }: { readonly binding: Json }) {
	const table = expand(binding);
	const tags = new Set(Object.entries(TAGS).map(([key, tag]) => (table[key] === undefined ? "" : tag(table[key]))));
	return (
		<span class="keycaps">
			<Shape binding={table} />
			{[...tags].map((tag) => tag && <small> {tag}</small>)}
		</span>
	);
}
