// The map of all shards, and a card for each that is on the page.

import { chosen, count, empty, h, number, pill, table, word } from './dom.js'

const TICK_BUDGET = 50
const BUSY_TICK = 35
const SAMPLES = 120
const SCALES = [5, 10, 25, 50, 100, 250, 500, 1000]
const SEVERITY = ['good', 'warn', 'off', 'bad']

const tick = shard => Number(shard.load?.tickMillis ?? 0)
const byName = new Intl.Collator('en', { numeric: true }).compare

function tone (shard) {
  const state = word(shard.status)
  if (state === 'offline') return 'off'
  if (state === 'unresponsive' || tick(shard) >= TICK_BUDGET) return 'bad'
  return state === 'draining' || shard.drifted || tick(shard) >= BUSY_TICK ? 'warn' : 'good'
}

const flags = shard => [word(shard.status), tick(shard) >= BUSY_TICK && 'slow', shard.drifted && 'drifted'].filter(Boolean)

const WEIGHTS = {
  trouble: shard => SEVERITY.indexOf(tone(shard)),
  name: () => 0,
  tick,
  players: shard => shard.players
}

/** A filter that is a shard's whole name picks that shard alone. */
export function arrange (shards, filter, order) {
  const wanted = filter.trim().toLowerCase()
  const named = shards.filter(shard => shard.name.toLowerCase() === wanted)
  return (named.length > 0 ? named : shards)
    .filter(shard => [shard.name, ...flags(shard)].some(text => text.toLowerCase().includes(wanted)))
    .sort((a, b) => WEIGHTS[order](b) - WEIGHTS[order](a) || byName(a.name, b.name))
}

export const map = shards => arrange(shards, '', 'name').map(shard => h(`button.cell.${tone(shard)}`, {
  'data-shard': shard.name,
  tabindex: -1,
  title: `${shard.name}: ${flags(shard).join(', ')}, ${tick(shard).toFixed(1)} ms, ${count(shard.players, 'player')}`
}))

export function card (shard) {
  const state = word(shard.status)
  return h(`article.shard.${tone(shard)}`,
    h('div.heading',
      h('h3', shard.name),
      flags(shard).slice(1).map(flag => pill(flag, 'warn')),
      pill(state, { ready: 'good', draining: 'warn', offline: 'off' }[state] ?? 'bad')),
    shard.load ? contents(shard) : empty(`Not connected. Atoll has placed ${count(shard.worlds, 'world')} on it.`))
}

function contents (shard) {
  const mebibytes = bytes => Math.round(Number(bytes) / 2 ** 20)
  const worlds = shard.detail?.worlds ?? []
  return [
    h('p.muted', [shard.engine, shard.lobby && 'lobby', shard.hostsWorlds && 'hosts worlds'].filter(Boolean).join(' · ')),
    plot(shard),
    h('div.meters',
      meter('Players', shard.players, shard.maxPlayers),
      meter('Placed worlds', shard.placedWorlds, shard.maxWorlds),
      meter('Ticking chunks', shard.tickingChunks, shard.maxTickingChunks),
      meter('Heap, MiB', mebibytes(shard.load.heapUsedBytes), mebibytes(shard.load.heapMaxBytes))),
    h('div.worlds',
      table(['World', 'Players#', 'Chunks#'], worlds.map(world => [
        [chosen(world.name), world.game !== '' && pill(world.game, 'info'), ...world.tickingAreas.map(area)],
        number(world.players),
        number(world.loadedChunks)])),
      shard.detail !== undefined && shard.worlds > worlds.length && empty(`and ${number(shard.worlds - worlds.length)} more`))]
}

const area = ({ name, minChunkX, minChunkZ, maxChunkX, maxChunkZ }) => h('div.area',
  'Ticking area ', chosen(name),
  `: ${maxChunkX - minChunkX + 1} × ${maxChunkZ - minChunkZ + 1} chunks from ${minChunkX * 16}, ${minChunkZ * 16}`)

const meter = (label, value, max) => h('div',
  h('span.muted', label),
  h('span', number(value), h('span.muted', ` / ${number(max)}`)),
  h('progress', { value, max: Math.max(1, max), 'aria-label': label }))

/** The newest sample is at the right edge. A second in which the shard was silent is a gap. */
function plot (shard) {
  const samples = (shard.detail?.tickMillis ?? []).map(Number)
  const peak = Math.max(0, ...samples.filter(Number.isFinite))
  const top = SCALES.find(scale => scale >= peak) ?? Math.ceil(peak)
  const y = millis => (100 - 100 * millis / top).toFixed(1)
  const runs = [[]]
  samples.forEach((millis, index) =>
    millis >= 0 ? runs.at(-1).push([SAMPLES - samples.length + index, y(millis)]) : runs.push([]))
  const drawn = runs.filter(run => run.length > 0)
  const line = run => `M${run.join('L')}`
  return h('figure',
    h('figcaption',
      h('span', h('strong', tick(shard).toFixed(1)), ' ms a tick'),
      h('span.muted', `2 minutes, 0 to ${top} ms`)),
    h('svg', { viewBox: `0 -2 ${SAMPLES - 1} 104`, preserveAspectRatio: 'none', role: 'img', 'aria-label': `Tick time, at most ${peak.toFixed(1)} ms` },
      h('path.fill', { d: drawn.map(run => `${line(run)}V102H${run[0][0]}Z`).join('') }),
      h('path.trace', { d: drawn.map(line).join('') }),
      top >= TICK_BUDGET && h('line.budget', { x1: 0, x2: SAMPLES, y1: y(TICK_BUDGET), y2: y(TICK_BUDGET) })))
}
