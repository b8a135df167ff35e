import { priceOf, taxes, Till } from './prices.js'

export const total = (item: string): number => priceOf(item) * taxes.rate()
export const openTill = (): string => new Till().open()
export const price = (item: string): number => priceOf(item)
