import { asObject, JsonObject } from "../model/config";
import type { Edit } from "../model/edits";
import { declareFlags, removeFlag, setFlag, undeclaredFlags } from "../model/flags";
import { Switch } from "../parts/fields";
import { IconButton } from "../parts/Icon";
import { NameInput } from "../parts/NameInput";

interface Props {
	readonly input: JsonObject;
	readonly onEdit: (edit: Edit) => void;
}

/** The config's `flags` table. */
export function FlagList({ input, onEdit }: Props) {
	const flags = asObject(input.flags);
	const undeclared = undeclaredFlags(input);
	return (
		<section class="flags" aria-label="Flags">
			<h2 class="caption">Flags, at start</h2>
			{Object.entries(flags).map(([flag, startsOn]) => (
				<div key={flag}>
					<Switch label={flag} value={startsOn} onChange={(isOn) => onEdit(setFlag(flag, isOn === true))} />
					<IconButton icon="close" label={`Remove flag ${flag}`} onClick={() => onEdit(removeFlag(flag))} />
				</div>
			))}
			{undeclared.length > 0 && (
				<button type="button" onClick={() => onEdit(declareFlags)}>
					Declare {undeclared.join(", ")}
				</button>
			)}
			<NameInput
				label="New flag"
				placeholder="+ New flag"
				value=""
				taken={Object.keys(flags)}
				onCommit={(flag) => onEdit(setFlag(flag, false))}
			/>
		</section>
	);
}
