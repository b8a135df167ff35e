import type { Notifier } from './notifier.js'

/** Gives those who could not be reached. */
export function remind(notifier: Notifier, debtors: readonly string[]): string[] {
  return debtors.filter((debtor) => !notifier.notify(debtor, 'Your invoice is due.'))
}
