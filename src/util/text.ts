export function shorten(text: string, most = 120): string {
  return text.length > most ? `${text.slice(0, most)}…` : text
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`
}

/** "a, b, c and 4 more". */
export function listSome(names: readonly string[], most = 12): string {
  const rest = names.length - most
  return rest > 0 ? `${names.slice(0, most).join(', ')} and ${rest} more` : names.join(', ')
}
