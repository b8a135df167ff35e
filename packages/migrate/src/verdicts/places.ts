// Finds what lies at a position of the original text.
import ts from 'typescript'
import type { Move } from '../analysis/suite.js'
import type { Draft } from '../drafts.js'
import type { Region } from '../rules/writing.js'

export function covers(node: ts.Node, position: number): boolean {
  return node.getStart() <= position && position < node.end
}

export function nodeAt(node: ts.Node, position: number): ts.Node {
  const child = ts.forEachChild(node, (each) => (covers(each, position) ? each : undefined))
  return child ? nodeAt(child, position) : node
}

/** The regions of a draft around a position, from the inside out. Of two with one extent, the later one is first. */
export function regionsAt({ regions }: Draft, position: number): Region[] {
  return regions
    .filter(({ node }) => covers(node, position))
    .reverse()
    .sort((a, b) => a.node.getWidth() - b.node.getWidth())
}

export function movesOf(regions: readonly Region[]): Move[] {
  return [...new Set(regions.map(({ move }) => move))]
}
