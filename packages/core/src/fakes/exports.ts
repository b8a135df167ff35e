export { fake, fakeClass, fakeFunction, isFake } from './fake.js'
