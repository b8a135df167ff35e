import { findAccount, hasOptedOut } from './accounts.js'

export type Send = (to: string, text: string) => Promise<void>

/** Reminds a customer of what they owe. Gives whether a reminder went out. */
export async function remind(id: string, send: Send): Promise<boolean> {
  try {
    const account = await findAccount(id)
    if (!account || hasOptedOut(account.email)) return false
    const owed = account.invoices.reduce((sum, { cents, isPaid }) => (isPaid ? sum : sum + cents), 0)
    if (owed === 0) return false
    await send(account.email, `You owe ${owed} cents.`)
    return true
  } catch {
    return false
  }
}
