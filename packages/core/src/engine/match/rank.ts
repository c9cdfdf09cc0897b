import type { Mock } from '../mock/normalize.ts'

/** Whether hand-written mocks are meant to take its place. */
export function yields({ traits: { rank } }: Mock): boolean {
  return rank !== undefined && rank.tier !== 'added' && rank.tier !== 'last-wins'
}

export function isFallback({ traits: { rank } }: Mock): boolean {
  return rank?.tier === 'fallback' || rank?.tier === 'after-proxy'
}

export function isListed({ traits }: Mock): boolean {
  return traits.rank?.tier === 'listed'
}

/** The number of the control API's call that added it, or 0. */
export function additionOf({ traits: { rank } }: Mock): number {
  return rank?.tier === 'added' ? rank.order! : 0
}
