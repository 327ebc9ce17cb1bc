//!optimize 2

/** Removes an item that is in the list, and keeps the order. It is most often the last, which takes no search. */
export function removeItem<T extends defined>(list: T[], item: T): void {
	if (list[list.size() - 1] === item) list.pop();
	else list.remove(list.indexOf(item));
}
