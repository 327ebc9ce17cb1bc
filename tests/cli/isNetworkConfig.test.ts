import assert from "node:assert/strict";
import { test } from "node:test";
import { isNetworkConfig } from "../../cli/read/isNetworkConfig";

test("tells a network config by its keys, even misspelled", () => {
	for (const keys of ["messages contexts", "states", "input", "limits", "definitions", "Mesages", "inptu"]) {
		assert.equal(isNetworkConfig(keys.split(" ")), true, keys);
	}
	for (const keys of ["", "actions flags", "contexts input", "contxts"]) {
		assert.equal(isNetworkConfig(keys.split(" ")), false, keys);
	}
});
