// A difference between a claim and the real call, in words.
import { plural } from '../../values/words.js'
import type { Difference } from './compare.js'
import { isAtom, printShape, type Shape } from './shape.js'
import type { Ending, Signature } from './signature.js'
import { shortened } from './text.js'

const MAX_SHAPE = 200

function show(shape: Shape | undefined): string {
  if (!shape) return 'missing'
  return isAtom(shape, 'unknown')
    ? 'unseen (behind a getter, in a promise that was never awaited, or past a limit)'
    : shortened(printShape(shape), MAX_SHAPE)
}

function showEnding(ending: Ending | undefined): string {
  return ending ? `${ending.kind} ${show(ending.shape)}` : 'gives no answer'
}

/** `claimant` is who made the claim: 'the stub', 'the signature'. */
export function describeDifference(
  difference: Difference,
  claim: Signature,
  real: Signature,
  claimant: string,
): string {
  if (difference.kind !== 'shape') {
    return difference.kind === 'count'
      ? `${claimant} has ${plural(claim.args.length, 'argument')}, but the real call had ${real.args.length}`
      : `${claimant} ${showEnding(claim.ending)}, but the real call ${showEnding(real.ending)}`
  }
  const { argument, path } = difference
  const whole = argument
    ? `argument ${argument}`
    : claim.ending?.kind === 'returns'
      ? 'the answer'
      : 'the error'
  const place = path ? `${path} of ${whole}` : whole
  return `${place} is ${show(difference.claimed)} in ${claimant}, but ${show(difference.real)} in the real call`
}
