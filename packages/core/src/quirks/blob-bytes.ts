// Reads the bytes of a `Blob` from the internals of Node or jsdom. The public API gives them only through a promise,
// and a comparison can't wait.
import { ArrayBuffer, Object } from '../base/built-ins.js'
import { isObject, ownValue } from '../reflection/reflection.js'

interface NodeHandle {
  getReader(): { pull(next: (status: number, chunk?: ArrayBuffer) => void): void }
}

const MORE_TO_COME = 1

/** Reads a blob of Node's. A blob in memory answers each pull at once. One that reads a file gives `undefined`. */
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

/** Gives the bytes, or `undefined` where they are out of reach, as in a browser and in jsdom 31. */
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
    // This version of Node or jsdom has internals that we don't know.
  }
  return undefined
}
