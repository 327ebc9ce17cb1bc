import { useState } from "preact/hooks";
import { BindingDialog, Target } from "../bindings/BindingDialog";
import { actionNames, asObject, asText, contextsOf, DEVICES, JsonObject } from "../model/config";
import { addAction, Edit, removeAction } from "../model/edits";
import { remarksOn, Row, Survey } from "../model/survey";
import { Icon } from "../parts/Icon";
import { NameInput } from "../parts/NameInput";
import { ActionDialog } from "./ActionDialog";
import { ActionRow } from "./ActionRow";

/** A table with more actions than this gets a filter. */
const SHORT_TABLE = 12;

interface Props {
	readonly input: JsonObject;
	readonly place: number;
	readonly survey: Survey;
	/** Whether the survey is of `input` itself, and so its chips can be edited. */
	readonly isCurrent: boolean;
	readonly onEdit: (edit: Edit) => void;
}

/** One context's actions, with the three devices side by side. */
export function ActionTable({ input, place, survey, isCurrent, onEdit }: Props) {
	const [target, setTarget] = useState<Target>();
	const [opened, setOpened] = useState<Row>();
	const [filter, setFilter] = useState("");
	const context = contextsOf(input)[place];
	const names = Object.keys(asObject(context.bindings));
	const taken = actionNames(input);
	const isLong = names.length > SHORT_TABLE;
	const rows = names
		.filter((name) => !isLong || name.toLowerCase().includes(filter.trim().toLowerCase()))
		.map((name) => survey.contexts[place]?.find((row) => row.name === name) ?? { name, type: "button", chips: [] });
	return (
		<section class="actions" aria-busy={!isCurrent}>
			{isLong && (
				<input
					class="filter"
					type="search"
					aria-label="Filter actions"
					placeholder="Filter actions"
					value={filter}
					onInput={({ currentTarget }) => setFilter(currentTarget.value)}
				/>
			)}
			<table>
				<thead>
					<tr>
						<th scope="col">Action</th>
						{DEVICES.map(({ id, title }) => (
							<th scope="col">
								<Icon name={id} /> {title}
							</th>
						))}
					</tr>
				</thead>
				<tbody>
					{rows.map((row) => (
						<ActionRow
							input={input}
							row={row}
							taken={taken}
							remarks={remarksOn(survey, asText(context.name), row).filter(
								({ chip }) => chip < row.chips.length,
							)}
							onEdit={onEdit}
							onBinding={(device, chip) =>
								(isCurrent || !chip) && setTarget({ place, row, device, chip })
							}
							onOptions={() => setOpened(row)}
						/>
					))}
				</tbody>
			</table>
			<NameInput
				label="New action"
				placeholder="+ New action"
				value=""
				taken={names}
				onCommit={(name) => {
					setFilter("");
					onEdit(addAction(place, name));
				}}
			/>
			{target && (
				<BindingDialog input={input} target={target} onEdit={onEdit} onClose={() => setTarget(undefined)} />
			)}
			{opened && (
				<ActionDialog
					input={input}
					action={opened.name}
					isAnalog={opened.type !== "button"}
					onEdit={onEdit}
					onClose={() => setOpened(undefined)}
					onRemove={() => {
						onEdit(removeAction(place, opened.name));
						setOpened(undefined);
					}}
				/>
			)}
		</section>
	);
}
