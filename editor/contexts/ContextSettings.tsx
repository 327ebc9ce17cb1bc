import { asText, contextsOf, Json, JsonObject } from "../model/config";
import { copyContext, Edit, removeContext, setContextOption } from "../model/edits";
import { ConditionField } from "../parts/ConditionField";
import { NumberField, SelectField, Switch } from "../parts/fields";
import { IconButton } from "../parts/Icon";
import { NameInput } from "../parts/NameInput";

const SWITCHES = [
	["enabledByDefault", "On at start", "Enabled before the game calls enableContext."],
	["sink", "Keeps its inputs", "A press that this context takes goes no lower."],
	["modal", "Modal", "Hides every lower context, bound or not."],
	["exact", "Exact modifiers", "A binding does not fire while a modifier that it does not name is held."],
	[
		"hideFromDefaultControls",
		"Hides from Roblox controls",
		"Keeps its inputs from the default character and camera.",
	],
];

const MOUSE_MODES = [
	[undefined, "As it is"],
	["locked", "Locked"],
	["free", "Free"],
] as const;

interface Props {
	readonly input: JsonObject;
	readonly place: number;
	readonly onSelect: (place: number) => void;
	readonly onEdit: (edit: Edit) => void;
}

export function ContextSettings({ input, place, onSelect, onEdit }: Props) {
	const contexts = contextsOf(input);
	const context = contexts[place];
	const set = (key: string) => (value: Json | undefined) => onEdit(setContextOption(place, key, value));
	return (
		<section class="settings" aria-label="Context">
			<div class="title">
				<NameInput
					label="Context name"
					value={asText(context.name)}
					taken={contexts.map(({ name }) => asText(name))}
					onCommit={set("name")}
				/>
				<NumberField label="Priority" fallback="0" value={context.priority} onChange={set("priority")} />
				<ConditionField value={context.when} onChange={set("when")} />
				<SelectField label="Mouse" choices={MOUSE_MODES} value={context.mouse} onChange={set("mouse")} />
				<IconButton
					icon="copy"
					label="Duplicate context"
					onClick={() => {
						onEdit(copyContext(context));
						onSelect(contexts.length);
					}}
				/>
				<IconButton icon="trash" label="Remove context" onClick={() => onEdit(removeContext(place))} />
			</div>
			<div class="switches">
				{SWITCHES.map(([key, label, hint]) => (
					<Switch
						label={label}
						hint={hint}
						value={context[key]}
						isOnByDefault={key === "sink"}
						onChange={set(key)}
					/>
				))}
			</div>
		</section>
	);
}
