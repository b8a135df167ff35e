// What a test does to a double goes into a layer that its span owns. Undoing it is dropping the layer.
import type { Double, Layer, Span } from '../state/model.js'
import { world } from '../state/world.js'
import { isOpen } from './owner.js'

function newLayer(): Layer {
  return { calls: [], stubs: undefined, assigned: undefined }
}

export function layerFor(double: Double, span: Span | undefined): Layer {
  if (!span?.layers) return (double.base ??= newLayer())
  let layer = span.layers.get(double)
  if (!layer) span.layers.set(double, (layer = newLayer()))
  return layer
}

function collect(double: Double, onlyAnswering: boolean): Layer[] {
  const layers = double.base ? [double.base] : []
  for (const span of world.spans) {
    const layer = span.layers?.get(double)
    if (!layer) continue
    if (!onlyAnswering || isOpen(span) || (double.kind === 'fake' && double.birthSpan === span))
      layers.push(layer)
  }
  return layers
}

/** The layers whose calls can be asserted on, oldest first. */
export function layersOf(double: Double): Layer[] {
  return collect(double, false)
}

/** The layers whose stubs and assigned values apply. Those of an ended test do only on the fakes that it made. */
export function answeringLayersOf(double: Double): Layer[] {
  return collect(double, true)
}
