// What a test does to a double goes into a layer that its span owns. Undoing it is dropping the layer.
import type { Double, Fake, Layer, Span } from '../state/model.js'
import { world } from '../state/world.js'
import { isOpen } from './owner.js'

function newLayer(): Layer {
  return { calls: [], stubs: undefined, assigned: undefined }
}

function wasMadeIn(double: Double, span: Span): double is Fake & { readonly birthSpan: Span } {
  return double.kind === 'fake' && double.birthSpan === span
}

export function layerFor(double: Double, span: Span | undefined): Layer {
  if (!span?.layers) return (double.base ??= newLayer())
  if (wasMadeIn(double, span)) return (double.birthLayer ??= newLayer())
  let layer = span.layers.get(double)
  if (!layer) span.layers.set(double, (layer = newLayer()))
  return layer
}

function collect(double: Double, onlyAnswering: boolean): Layer[] {
  const layers = double.base ? [double.base] : []
  for (const span of world.spans) {
    const isOwn = wasMadeIn(double, span)
    const layer = isOwn ? double.birthLayer : span.layers?.get(double)
    if (layer && (isOwn || !onlyAnswering || isOpen(span))) layers.push(layer)
  }
  return layers
}

/** For a late callback of the test that made the fake: that test's layer, which later tests no longer see. */
export function retiredLayerOf(double: Double): Layer | undefined {
  if (double.kind !== 'fake' || !double.birthTest || double.birthTest.span.layers) return undefined
  return world.host?.locate() === double.birthTest ? double.birthLayer : undefined
}

/** The layers whose calls can be asserted on, oldest first. */
export function layersOf(double: Double): Layer[] {
  return collect(double, false)
}

/** The layers whose stubs and assigned values apply. Those of an ended test do only on the fakes that it made. */
export function answeringLayersOf(double: Double): Layer[] {
  return collect(double, true)
}
