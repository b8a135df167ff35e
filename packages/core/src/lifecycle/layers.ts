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

function layerIn(span: Span, double: Double): Layer | undefined {
  return wasMadeIn(double, span) ? double.birthLayer : span.layers?.get(double)
}

/** The stubs and assigned values of an ended test apply only on the fakes that it made. */
export function answeringLayerIn(span: Span, double: Double): Layer | undefined {
  return wasMadeIn(double, span) || isOpen(span) ? layerIn(span, double) : undefined
}

function collect(double: Double, find: typeof layerIn): Layer[] {
  let layers = double.base ? [double.base] : []
  for (const span of world.spans) {
    const layer = find(span, double)
    if (layer) layers = layers.length > 0 ? [...layers, layer] : [layer]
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
  return collect(double, layerIn)
}

/** The layers whose stubs and assigned values apply, oldest first. */
export function answeringLayersOf(double: Double): Layer[] {
  return collect(double, answeringLayerIn)
}
