/** A problem with what the user gave. The command prints its message, with no stack trace, and exits with 1. */
export class Refusal extends Error {}
