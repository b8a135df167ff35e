// Recognises a proxy, such as a tRPC client, whose members no listing shows.
import { nodeBuiltin, Reflect } from '../base/built-ins.js'

/** Only Node, from 20.16 on, can tell. Elsewhere a proxy shows itself by having a member that nobody has defined. */
export function isProxy(value: object): boolean {
  const util = nodeBuiltin('node:util')
  if (util) return util.types.isProxy(value)
  try {
    return Reflect.get(value, 'truefakeProbe') !== undefined
  } catch {
    return true
  }
}
