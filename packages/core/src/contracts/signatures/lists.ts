/** An order that does not depend on the locale. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key)
  if (list) list.push(value)
  else lists.set(key, [value])
}

/** `a.ts:9` comes before `a.ts:10`. */
export function byPlace(a: string, b: string): number {
  const [fileA, fileB] = [a, b].map((place) => place.replace(/\d{1,9}$/, '')) as [string, string]
  return byText(fileA, fileB) || a.length - b.length || byText(a, b)
}

export function sortedByKey<V>(map: ReadonlyMap<string, V>): [string, V][] {
  return [...map].sort(([a], [b]) => byText(a, b))
}
