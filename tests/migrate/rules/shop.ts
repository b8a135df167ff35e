export interface Receipt {
  id: string
  total: number
}

export interface Gateway {
  charge(cents: number, note?: string): Promise<Receipt>
  refund(id: string): boolean
  describe?(): string
}

export interface Mailer {
  send(to: string, message: { text: string }): void
}

export interface Database {
  user: { find(id: number): Promise<{ name: string } | null> }
}

export async function pay(gateway: Gateway, mailer: Mailer): Promise<string> {
  const { id } = await gateway.charge(500)
  mailer.send('ann', { text: id })
  return id
}

export async function greet(db: Database): Promise<string> {
  return `Hello, ${(await db.user.find(1))?.name ?? 'stranger'}`
}

export async function retry<T>({ attempt }: { attempt(): Promise<T> }): Promise<T> {
  return attempt().catch(attempt)
}

export class Clock {
  get zone(): string {
    return 'UTC'
  }

  now(): number {
    return 1
  }
}

export function connect(Socket: new (port: number) => { open(): boolean }): boolean {
  return new Socket(80).open()
}
