/** Returns a function that works out each of its answers only once. */
export function memo<K, V>(make: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>()
  return (key) => {
    let value = known.get(key)
    if (value === undefined && !known.has(key)) known.set(key, (value = make(key)))
    return value as V
  }
}
