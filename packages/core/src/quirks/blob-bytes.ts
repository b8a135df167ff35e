// The platform gives a Blob's bytes only through a promise, and matching can't wait. Node and jsdom have them at hand.
import { isObject, ownValue } from '../reflection/reflection.js'

interface NodeHandle {
  getReader(): { pull(next: (status: number, chunk?: ArrayBuffer) => void): void }
}

const MORE_TO_COME = 1

/** A Blob in memory answers each pull at once. One that reads a file doesn't. */
function pullAll(handle: NodeHandle, size: number): Uint8Array | undefined {
  const [reader, bytes] = [handle.getReader(), new Uint8Array(size)]
  let filled = 0
  for (let isGoing = true; isGoing && filled < size;) {
    isGoing = false
    reader.pull((status, chunk = new ArrayBuffer(0)) => {
      bytes.set(new Uint8Array(chunk), filled)
      filled += chunk.byteLength
      isGoing = status === MORE_TO_COME
    })
  }
  return filled === size ? bytes : undefined
}

/** Undefined where they can't be had, as in a browser and in jsdom 31. */
export function bytesOfBlob(blob: object): Uint8Array | undefined {
  const { size } = blob as { size: number }
  if (size === 0) return new Uint8Array()
  try {
    for (const key of Object.getOwnPropertySymbols(blob)) {
      const inside = ownValue(blob, key)
      if (!isObject(inside)) continue
      if (key.description === 'kHandle') return pullAll(inside as NodeHandle, size)
      const held = ownValue(inside, '_buffer') ?? ownValue(inside, '_bytes')
      if (ArrayBuffer.isView(held) && held.byteLength === size) return held as Uint8Array
    }
  } catch {
    // Another release has other insides.
  }
  return undefined
}
