import type { Json } from "../model/config";
import { useDraftValue } from "./useDraftValue";

interface FieldProps {
	readonly label: string;
	readonly value: Json | undefined;
	/** What an empty field means. */
	readonly fallback?: string;
	readonly hint?: string;
	readonly onChange: (value: Json | undefined) => void;
}

export function NumberField({ label, value, fallback, hint, onChange }: FieldProps) {
	return (
		<label class="field" title={hint}>
			<span>{label}</span>
			<input
				type="number"
				step="any"
				ref={useDraftValue(typeof value === "number" ? String(value) : "")}
				placeholder={Array.isArray(value) ? JSON.stringify(value) : fallback}
				onChange={({ currentTarget }) => {
					if (currentTarget.validity.badInput) currentTarget.reportValidity();
					else onChange(currentTarget.value === "" ? undefined : currentTarget.valueAsNumber);
				}}
			/>
		</label>
	);
}

export function TextField({ label, value, fallback, hint, onChange }: FieldProps) {
	return (
		<label class="field" title={hint}>
			<span>{label}</span>
			<input
				spellcheck={false}
				ref={useDraftValue(typeof value === "string" ? value : "")}
				placeholder={fallback}
				onChange={({ currentTarget }) => onChange(currentTarget.value.trim() || undefined)}
			/>
		</label>
	);
}

/** `choices` are values with their titles. The one whose value is undefined leaves the key out. */
export function SelectField({
	label,
	value,
	hint,
	choices,
	onChange,
}: FieldProps & { readonly choices: ReadonlyArray<readonly [Json | undefined, string]> }) {
	return (
		<label class="field" title={hint}>
			<span>{label}</span>
			<select
				value={choices.findIndex(([choice]) => choice === value)}
				onChange={({ currentTarget }) => onChange(choices[Number(currentTarget.value)][0])}
			>
				{choices.map(([, title], index) => (
					<option value={index}>{title}</option>
				))}
			</select>
		</label>
	);
}

/** Leaves the key out when it is set to its default, which is off unless `isOnByDefault`. */
export function Switch({
	label,
	value,
	hint,
	isOnByDefault = false,
	onChange,
}: FieldProps & { readonly isOnByDefault?: boolean }) {
	return (
		<label class="switch" title={hint}>
			<input
				type="checkbox"
				role="switch"
				checked={value === undefined ? isOnByDefault : value !== false}
				onChange={({ currentTarget }) =>
					onChange(currentTarget.checked === isOnByDefault ? undefined : currentTarget.checked)
				}
			/>
			<span>{label}</span>
		</label>
	);
}

interface TabsProps<T> {
	readonly label: string;
	readonly value: T;
	readonly choices: ReadonlyArray<readonly [T, string]>;
	readonly onChange: (value: T) => void;
}

export function Tabs<T>({ label, value, choices, onChange }: TabsProps<T>) {
	return (
		<div class="tabs" role="group" aria-label={label}>
			{choices.map(([choice, title]) => (
				<button type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
					{title}
				</button>
			))}
		</div>
	);
}
