// The shape of a value, as text in full detail. Recording code runs cold in every test file, so primitives and small
// plain objects go straight to their text. It is the text that `printShape` would give.
import { isFakeValue } from '../../values/fake-mark.js'
import { printKey, printShape, type Shape } from '../signatures/shape.js'

const MAX_DEPTH = 3
const MAX_KEYS = 16

/** Undefined where it takes the whole shape. */
function quickText(value: unknown, depth: number): string | undefined {
  if (typeof value !== 'object') return typeof value
  if (value === null) return 'null'
  if (depth === MAX_DEPTH || isFakeValue(value) || Array.isArray(value)) return undefined
  if (Object.getPrototypeOf(value) !== Object.prototype || Symbol.toStringTag in value) return undefined
  const keys = Object.keys(value)
  if (keys.length > MAX_KEYS) return undefined
  keys.sort()
  let fields = ''
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index] as string
    const descriptor = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor
    const text = 'value' in descriptor ? quickText(descriptor.value, depth + 1) : undefined
    if (text === undefined) return undefined
    fields += `${fields && ', '}${printKey(key)}: ${text}`
  }
  return fields ? `{ ${fields} }` : '{}'
}

export function shapeText(value: unknown, shapeOf: (value: unknown) => Shape): string {
  let text: string | undefined
  try {
    text = quickText(value, 0)
  } catch {
    // A revoked or hostile proxy, which has a shape too.
  }
  return text ?? printShape(shapeOf(value), 'full')
}
