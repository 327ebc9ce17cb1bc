import { asText, Json } from "../model/config";
import { TextField } from "./fields";

interface Props {
	readonly value: Json | undefined;
	readonly onChange: (value: Json | undefined) => void;
}

function toConditions(text: string): Json | undefined {
	const flags = text.split(",").flatMap((flag) => flag.trim() || []);
	return flags.length > 1 ? flags : flags[0];
}

/** A `when`: one flag, or several with commas between. */
export function ConditionField({ value, onChange }: Props) {
	return (
		<TextField
			label="Only if flag"
			fallback="always"
			hint="A flag that the game sets, or several with commas between. Put ! in front for its opposite."
			value={Array.isArray(value) ? value.map(asText).join(", ") : value}
			onChange={(text) => onChange(toConditions(asText(text)))}
		/>
	);
}
