export { invokeAsync } from "./invokeAsync";
export type { InvokeError } from "./invokeAsync";
export * from "./validator";
