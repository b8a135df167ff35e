export interface Account {
  email: string
  invoices: { cents: number; isPaid: boolean }[]
}

const accounts = new Map<string, Account>()

export async function findAccount(id: string): Promise<Account | undefined> {
  return accounts.get(id)
}

export function hasOptedOut(email: string): boolean {
  return email.endsWith('@quiet.example')
}
