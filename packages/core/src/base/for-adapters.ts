export { framesOf, withFrames } from './site.js'
