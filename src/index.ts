export type { Connection } from "./common/Listeners";
