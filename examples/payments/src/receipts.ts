import { send } from './mail.js'

export async function sendReceipt(
  to: string,
  cents: number,
  format: (cents: number) => string,
): Promise<boolean> {
  const { queued } = await send(to, `You paid ${format(cents)}.`)
  return queued
}
