export * from "./choices";
export * from "./containers";
export * from "./entryPoints";
export type { Member, Predicate } from "./members";
export * from "./scalars";
export * from "./steps";
export * from "./WithFrom";
