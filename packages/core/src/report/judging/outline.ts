// Prints shapes and signatures in a short form for the report.
import {
  optionsOf,
  printKey,
  printObservable,
  printShape,
  type Shape,
} from '../../contracts/signatures/shape.js'
import {
  printArguments,
  printEnding,
  printTarget,
  type Signature,
} from '../../contracts/signatures/signature.js'

const MAX_LENGTH = 48
const MAX_OPTIONS = 3

export function listOptions(texts: readonly string[]): string {
  const distinct = [...new Set(texts)]
  return [...distinct.slice(0, MAX_OPTIONS), ...(distinct.length > MAX_OPTIONS ? ['…'] : [])].join(' | ')
}

/** Prints a short shape whole. Of a long object it prints only the first keys. */
export function outlineShape(shape: Shape): string {
  const whole = printShape(shape)
  if (whole.length <= MAX_LENGTH || shape.kind === 'atom') return whole
  if (shape.kind === 'union') return listOptions(shape.options.map(outlineShape))
  if (shape.kind === 'container') {
    const parts = shape.of.map(outlineShape).join(', ')
    if (shape.name !== 'Array') return `${shape.name}<${parts}>`
    return optionsOf(shape.of[0] as Shape).length > 1 ? `(${parts})[]` : `${parts}[]`
  }
  if (shape.emissions) return printObservable(shape.emissions, outlineShape)
  if (shape.names.length > 0) return whole
  let keys = ''
  for (const key of [...shape.fields.keys()].map(printKey)) {
    if (keys.length + key.length > MAX_LENGTH - '{ , … }'.length) return `{ ${keys}… }`
    keys += `${key}, `
  }
  return `{ ${keys.slice(0, -2)} }`
}

export function outlineSignature(signature: Signature): string {
  const { access, args, ending } = signature
  const end = ending ? printEnding(ending.kind, outlineShape(ending.shape)) : ''
  return printTarget(signature) + printArguments(access, args.map(outlineShape)) + end
}
