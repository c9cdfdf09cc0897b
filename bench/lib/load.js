import autocannon from 'autocannon'

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 11)
const SECONDS = 1
const STARTS = Number(process.env.BENCH_STARTS ?? 5)
const CONNECTIONS = 10
export const ROUNDS_PER_START = 3

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]
}

/** Several samples of each case. Cases take turns, so that a noisy moment hits them alike. */
export async function inTurns(cases, measure, rounds = ROUNDS) {
  const samples = cases.map(() => [])
  for (let round = 0; round < rounds; round++) {
    for (const [index, each] of cases.entries()) samples[index].push(await measure(each))
  }
  return samples
}

/** Requests a second for each target, which is a `url` and any other of autocannon's options. */
export async function throughput(targets, rounds = ROUNDS) {
  const measure = async (target) => {
    const run = autocannon({
      connections: CONNECTIONS,
      duration: SECONDS,
      sampleInt: 50,
      timeout: 60,
      ...target,
    })
    // Its own duration would count the time that it took to build the requests.
    const startedAt = performance.now()
    const result = await run
    if (result.non2xx + result.errors > 0) throw new Error(`${target.url} failed under load`)
    return (result.requests.total * 1000) / (performance.now() - startedAt)
  }
  await inTurns(targets, measure, 1)
  return (await inTurns(targets, measure, rounds)).map(median)
}

/**
 * Runs `measure`, which starts its own servers and gives a list of rates, several times. One process can
 * stay a quarter slower than its twin for all its life, so a close comparison needs more than one.
 */
export async function acrossStarts(measure) {
  const [runs] = await inTurns([undefined], measure, STARTS)
  return {
    rates: runs[0].map((_, index) => median(runs.map((rates) => rates[index]))),
    shares: (part, whole) => runs.map((rates) => rates[part] / rates[whole]),
  }
}
