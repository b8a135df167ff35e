import { role } from '@truefake/core'
import { z } from 'zod'

export interface Notifier {
  notify(to: string, text: string): boolean
}

export const Notifier = role<Notifier>('Notifier', {
  notify: { args: [z.string(), z.string()], returns: z.boolean() },
})
