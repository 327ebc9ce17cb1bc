/** Chromium's arguments for a run that needs neither a network nor a GPU. */
export const OFFLINE_FLAGS = [
	"--disable-gpu",
	"--disable-quic",
	"--no-first-run",
	"--disable-background-networking",
	"--disable-component-update",
	"--disable-sync",
];
