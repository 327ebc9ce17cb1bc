import { useMemo, useState } from "preact/hooks";
import type { Report } from "../cli/check/Report";
import type { OpenFile } from "./api";
import { CodeDialog } from "./code/CodeDialog";
import { ActionTable } from "./contexts/ActionTable";
import { ContextList } from "./contexts/ContextList";
import { ContextSettings } from "./contexts/ContextSettings";
import { LivePanel } from "./live/LivePanel";
import { contextsOf, inputOf, withInput } from "./model/config";
import { addContext, Edit } from "./model/edits";
import { findMisshapen } from "./model/findMisshapen";
import { Survey, useAnswer } from "./model/survey";
import { useHistory } from "./model/useHistory";
import { useSaving } from "./model/useSaving";
import { Notices } from "./parts/Notices";
import { SaveQuestion } from "./SaveQuestion";
import { Toolbar } from "./Toolbar";

function Welcome({ onEdit }: { readonly onEdit: (edit: Edit) => void }) {
	return (
		<section class="welcome">
			<h2>Start with a context</h2>
			<p>
				A context is a set of bindings that the game turns on and off together, such as Gameplay, Menu or
				Vehicle.
			</p>
			<button type="button" class="primary" onClick={() => onEdit(addContext("Gameplay", 50))}>
				Add Gameplay
			</button>
		</section>
	);
}

export function App({ file }: { readonly file: OpenFile }) {
	const history = useHistory(file.config);
	const config = history.present;
	const input = useMemo(() => inputOf(config), [config]);
	const saving = useSaving(file, config);
	const surveyed = useAnswer<Survey>("editor.survey", input);
	const report = useAnswer<Report>("check.config", config)?.value;
	const [wanted, select] = useState(0);
	const [showsCode, setShowsCode] = useState(false);

	const place = Math.min(wanted, contextsOf(input).length - 1);
	const survey = surveyed?.value;
	const onEdit = (edit: Edit) => history.change((present) => withInput(present, edit(inputOf(present))));
	// Conflicts are shown where they are, and a missing device is plain to see.
	const findings = (report?.findings ?? []).filter(
		({ severity, code }) => severity === "error" || code === "reserved",
	);
	const notices = [
		...[saving.failure, surveyed?.failure].flatMap((text) => (text ? [{ level: "error" as const, text }] : [])),
		...findings.map(({ severity, path, message }) => ({ level: severity, text: `${path}: ${message}` })),
		...file.notes.map((text) => ({ level: "note" as const, text })),
	];

	const misshapen = findMisshapen(config);
	if (misshapen) {
		return (
			<section class="welcome misshapen" role="alert">
				<h2>Fix {file.name} first</h2>
				<p>{misshapen}. An edit here would erase it, so correct it in a text editor and reload this page.</p>
			</section>
		);
	}
	return (
		<>
			<Toolbar name={file.name} history={history} saving={saving} onCode={() => setShowsCode(true)} />
			<ContextList input={input} survey={survey} selected={place} onSelect={select} onEdit={onEdit} />
			<main>
				<Notices notices={notices} />
				{place < 0 ? (
					<Welcome onEdit={onEdit} />
				) : (
					<ContextSettings input={input} place={place} onEdit={onEdit} />
				)}
				{place >= 0 && survey && (
					<ActionTable
						input={input}
						place={place}
						survey={survey}
						isCurrent={surveyed.config === input}
						onEdit={onEdit}
					/>
				)}
			</main>
			<LivePanel input={input} />
			{showsCode && <CodeDialog input={input} survey={survey} onClose={() => setShowsCode(false)} />}
			{saving.question && <SaveQuestion question={saving.question} answer={saving.answer} />}
		</>
	);
}
