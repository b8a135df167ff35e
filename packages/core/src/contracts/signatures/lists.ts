// Sorts and groups records, in an order that is the same on every machine.
import { Map } from '../../base/built-ins.js'

/** Compares texts without regard to the locale. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key)
  if (list) list.push(value)
  else lists.set(key, [value])
}

/** `Map.groupBy`, which Node 20 lacks. */
export function groupByKey<K, V>(items: readonly V[], keyOf: (item: V) => K): Map<K, V[]> {
  const groups = new Map<K, V[]>()
  for (const item of items) append(groups, keyOf(item), item)
  return groups
}

const LINE = /\d{1,9}$/

/** Compares places, so that `a.ts:9` comes before `a.ts:10`. */
export function byPlace(a: string, b: string): number {
  return byText(a.replace(LINE, ''), b.replace(LINE, '')) || a.length - b.length || byText(a, b)
}

export function byKey(a: readonly [string, unknown], b: readonly [string, unknown]): number {
  return byText(a[0], b[0])
}

export function sortedByKey<V>(map: ReadonlyMap<string, V>): [string, V][] {
  return [...map].sort(byKey)
}
