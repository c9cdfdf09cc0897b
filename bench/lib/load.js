import autocannon from 'autocannon'

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 11)
const SECONDS = 1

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
export async function throughput(targets) {
  const measure = async (target) => {
    const result = await autocannon({ connections: 10, duration: SECONDS, timeout: 60, ...target })
    if (result.non2xx + result.errors > 0) throw new Error(`${target.url} failed under load`)
    return result.requests.total / result.duration
  }
  await inTurns(targets, measure, 1)
  return (await inTurns(targets, measure)).map(median)
}
