import assert from "node:assert/strict";
import { test } from "node:test";
import { lostComments } from "../../cli/edit/json/comments";
import { editJson } from "../../cli/edit/json/editJson";

const TEXT = `// Controls
{
  "Jump": [ // Keys
    "Space", // Desktop
    // Console
    "ButtonA" // Last
  ],
  /* Held */ "Run" : {"hold": 1.50, "name": "\\u0041"},
}
`;
const Jump = ["Space", "ButtonA"];
const Run = { hold: 1.5, name: "A" };

test("leaves an equal config alone, whatever the order of its keys", () => {
	assert.equal(editJson(TEXT, { Run, Jump }), TEXT);
});

test("changes a value and nothing else", () => {
	assert.equal(editJson(TEXT, { Jump: ["E", "ButtonA"], Run }), TEXT.replace("Space", "E"));
});

test("renames a property in place, even one that was also edited", () => {
	assert.equal(editJson(TEXT, { Run, Leap: Jump }), TEXT.replace("Jump", "Leap"));
	const edited = TEXT.replace("Jump", "Leap").replace('"ButtonA" // Last', '"ButtonA", // Last\n    "E"');
	assert.equal(editJson(TEXT, { Leap: [...Jump, "E"], Run }), edited);
});

test("moves an item together with its comments", () => {
	const moved = '[ // Keys\n    // Console\n    "ButtonA", // Last\n    "Space" // Desktop\n  ]';
	assert.equal(editJson(TEXT, { Jump: ["ButtonA", "Space"], Run }), TEXT.replace(/\[[^]*\]/, moved));
});

test("loses only the comments of what was removed", () => {
	assert.deepEqual(lostComments(TEXT, editJson(TEXT, { Jump: ["ButtonA"], Run })), ["// Desktop"]);
	assert.deepEqual(lostComments(TEXT, editJson(TEXT, { Jump, Unrelated: { taps: 2 } })), ["/* Held */"]);
});

test("writes additions with the file's indentation, line ending and trailing commas", () => {
	const edited = editJson('{\r\n  "a": [1],\r\n}', { a: [0, 1, 2], b: { c: { d: true } } });
	assert.equal(edited, '{\r\n  "a": [0, 1, 2],\r\n  "b": {\r\n    "c": { "d": true }\r\n  },\r\n}');
});

test("spreads a line that an edit makes too long", () => {
	const long = "x".repeat(100);
	assert.equal(editJson('{ "a": [1] }', { b: long, a: [1] }), `{\n\t"b": "${long}",\n\t"a": [1]\n}`);
});

test("treats __proto__ as a name like any other", () => {
	assert.equal(editJson('{"__proto__": 1}', JSON.parse('{"__proto__": 2}')), '{"__proto__": 2}');
});
