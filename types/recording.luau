--- Plain data. `duration` is in seconds, and `events` is for `replay` to read.
export type Recording = { version: number, duration: number, contexts: { string }, flags: { string }, events: { any } }
export type Recorder = { stop: (self: Recorder) -> Recording, destroy: (self: Recorder) -> () }
export type Playback = {
	isPlaying: (self: Playback) -> boolean,
	stop: (self: Playback) -> (),
	destroy: (self: Playback) -> (),
}
