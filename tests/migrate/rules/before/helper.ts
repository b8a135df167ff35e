import { vi } from 'vitest'

export function newMailer() {
  return { send: vi.fn(), isUp: vi.fn() }
}
