// Every panel but the shards'.

import { chosen, clock, count, empty, h, number, pill, some, table, word } from './dom.js'

const STEPS_SHOWN = 6
const ALARMING = /disconnected|unresponsive|lost/

const sum = (rows, field) => rows.reduce((total, row) => total + row[field], 0)

export const notice = (tone, title, ...text) => h(`p.notice.${tone}`, h('strong', title), ' ', text)

export const notices = ({ settling, status, maintenance }) => [
  settling && notice('info', 'A new leader has taken over.', 'Shards are reconnecting, so the counts may be too low.'),
  !status.redisReachable && notice('bad', 'Redis cannot be reached.', 'Play goes on, but nothing durable can change.'),
  maintenance.enabled && notice('warn', 'Maintenance is on.',
    `Logins are refused; ${count(maintenance.allowed.length, 'player')} allowed. `, chosen(maintenance.message))]

export function totals ({ status, shards, games }) {
  const tile = (label, value, note) => h('div.panel', h('span.muted', label), h('strong', value), h('span.muted', note))
  const slowest = shards.filter(shard => shard.load).sort((a, b) => b.load.tickMillis - a.load.tickMillis)[0]
  return [
    tile('Players', number(status.players), `${number(sum(games, 'playing'))} in matches, ${number(sum(games, 'queued'))} queued`),
    tile('Shards ready', `${number(status.readyShards)} of ${number(shards.length)}`,
      status.proxies.length > 0 ? ['behind ', ...some(status.proxies, status.proxies.length, 2)] : 'no proxy'),
    tile('Slowest tick', slowest ? `${Number(slowest.load.tickMillis).toFixed(1)} ms` : '–', slowest ? `on ${slowest.name}` : 'no shard'),
    tile('Worlds', number(status.worlds), `${count(sum(shards, 'loadedChunks'), 'chunk')} loaded`),
    tile('Ticking chunks', number(sum(shards, 'tickingChunks')), `of ${number(sum(shards, 'maxTickingChunks'))} allowed`)]
}

export const players = (rows, filtered) => rows.length === 0
  ? empty(filtered ? 'No player matches.' : 'Nobody is online.')
  : table(['Name', 'Shard', 'World', 'Game', 'Mode'], rows.map(player =>
    [chosen(player.name), player.shard, chosen(player.world), player.game || '–', word(player.gameMode)]))

export const games = rows => rows.length === 0 ? empty('No game is defined.') : rows.map(game => h('div.item',
  h('div.heading', h('h3', game.name), queueState(game)),
  h('p.muted', `${number(game.playing)} playing · ${matches(game.runningMatches + game.startingMatches)} · ${count(game.warmWorlds, 'warm world')}`),
  game.queued > 0 && h('p', `${number(game.queued)} queued: `, some(game.firstQueued, game.queued))))

const matches = total => `${number(total)} ${total === 1 ? 'match' : 'matches'}`

function queueState (game) {
  if (game.secondsLeft !== undefined) return pill(`starts in ${game.secondsLeft} s`, 'good')
  return game.queued > 0 && pill(game.queued < game.minPlayers ? `needs ${game.minPlayers - game.queued} more` : 'waiting', 'info')
}

export const registry = ({ registry: groups, newestRevision }) => [
  h('p.muted', newestRevision === 0 ? 'Nothing has been published.' : `The newest revision is ${newestRevision}.`),
  ...groups.map(group => h('div.item',
    h('div.heading',
      h('h3', group.revision === undefined ? 'Unknown revision' : `Revision ${group.revision}`, ' ', h('code', group.fingerprint.slice(0, 12))),
      !group.newest && pill('outdated', 'warn'),
      group.difference !== '' && pill('differs', 'warn'),
      group.newest && group.difference === '' && pill('current', 'good')),
    h('p', some(group.shards)),
    group.difference !== '' && h('p.muted', 'Differs in ', chosen(group.difference)),
    group.problems.length > 0 && h('details',
      h('summary.problem', `${count(group.problems.length, 'problem')} reported`),
      group.problems.map(problem => h('p', chosen(problem))))))]

export function rollout (latest) {
  if (!latest) return null
  const state = word(latest.state)
  const done = latest.steps.filter(step => ['done', 'skipped'].includes(word(step.state))).length
  const active = latest.steps.filter(step => ['draining', 'restarting', 'failed'].includes(word(step.state)))
  return h('div.item',
    h('div.heading',
      h('h3', `Rollout of revision ${latest.target?.number ?? 0}`),
      pill(state, { running: 'info', finished: 'good' }[state] ?? 'bad')),
    h('progress', { value: state === 'finished' ? 1 : done / Math.max(1, latest.steps.length), 'aria-label': 'Rollout' }),
    h('p.muted', `${number(done)} of ${count(latest.steps.length, 'shard')} done`),
    latest.cause !== '' && h('p.problem', chosen(latest.cause)),
    active.slice(0, STEPS_SHOWN).map(step => h('p', `${step.shard}: ${word(step.state)}`, step.detail !== '' && '; ', chosen(step.detail))))
}

export const events = rows => h('ol.events', [...rows].reverse().map(event =>
  h(ALARMING.test(event.type) ? 'li.problem' : 'li', h('time.muted', clock(event.unixMillis)), chosen(event.text))))
