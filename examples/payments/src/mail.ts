const outbox: string[] = []

export async function send(to: string, text: string): Promise<{ queued: boolean }> {
  if (!to.includes('@')) return { queued: false }
  outbox.push(`${to}: ${text}`)
  return { queued: true }
}
