import { Keycaps } from "../bindings/Keycaps";
import { ACTION_TYPES, asText, Device, DEVICES, JsonObject, optionsOf } from "../model/config";
import { Edit, renameAction, setActionOption } from "../model/edits";
import type { Chip, Remark, Row } from "../model/survey";
import { Icon, IconButton } from "../parts/Icon";
import { NameInput } from "../parts/NameInput";
import { Remarks } from "../parts/Remarks";

interface Props {
	readonly input: JsonObject;
	readonly row: Row;
	/** The names of every context's actions. */
	readonly taken: readonly string[];
	readonly remarks: readonly Remark[];
	readonly onEdit: (edit: Edit) => void;
	readonly onBinding: (device: Device, chip?: Chip) => void;
	readonly onOptions: () => void;
}

export function ActionRow({ input, row, taken, remarks, onEdit, onBinding, onOptions }: Props) {
	const declared = asText(optionsOf(input, row.name).type);
	const levelOf = (chip: Chip) =>
		remarks.find((remark) => row.chips[remark.chip] === chip && remark.level !== "note")?.level ?? "";
	return (
		<tr aria-label={row.name}>
			<th scope="row">
				<NameInput
					label={`Name of ${row.name}`}
					value={row.name}
					taken={taken}
					onCommit={(name) => onEdit(renameAction(row.name, name))}
				/>
				<div class="about">
					<select
						aria-label={`Type of ${row.name}`}
						value={declared}
						onChange={({ currentTarget }) =>
							onEdit(setActionOption(row.name, "type", currentTarget.value || undefined))
						}
					>
						<option value="">{declared ? "From its bindings" : `${ACTION_TYPES[row.type]} (auto)`}</option>
						{Object.entries(ACTION_TYPES).map(([type, title]) => (
							<option value={type}>{title}</option>
						))}
					</select>
					<IconButton icon="sliders" label={`Options of ${row.name}`} onClick={onOptions} />
				</div>
			</th>
			{DEVICES.map(({ id, title }) => (
				<td>
					<div class="chips">
						{row.chips
							.filter((chip) => chip.device === id)
							.map((chip) => (
								<button
									type="button"
									class={`chip ${levelOf(chip)}`}
									onClick={() => onBinding(id, chip)}
								>
									<Keycaps binding={chip.data} />
								</button>
							))}
						<button
							key="add"
							type="button"
							class="add"
							aria-label={`Add to ${row.name}: ${title}`}
							title="Add a binding"
							onClick={() => onBinding(id)}
						>
							<Icon name="plus" />
						</button>
					</div>
					<Remarks remarks={remarks.filter((remark) => row.chips[remark.chip].device === id)} />
				</td>
			))}
		</tr>
	);
}
