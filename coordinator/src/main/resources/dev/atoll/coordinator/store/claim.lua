-- Takes or renews the lease. KEYS: lease, fence, format. ARGV: candidate, address, lease in ms, format version, the epoch
-- to go on with, the writes acknowledged in it, the highest epoch ever seen, and whether a lapsed lease may be taken.
local format = redis.call('GET', KEYS[3])
if format and format ~= ARGV[4] then return {'format', format} end
local holder, epoch, writes, since = unpack(redis.call('HMGET', KEYS[2], 'holder', 'epoch', 'writes', 'since'))
-- A lease that lapsed with nobody taking over is still the holder's: no other write can have come between.
local held = holder == ARGV[1]
if not held then
  local leader = redis.call('GET', KEYS[1])
  if leader or ARGV[8] ~= 'true' then return {'standby', leader or '', epoch or '0'} end
end
if not held or epoch ~= ARGV[5] or tonumber(writes or 0) < tonumber(ARGV[6]) then
  epoch = string.format('%d', math.max(tonumber(epoch or 0), tonumber(ARGV[7])) + 1)
  if not held then since = epoch end
  redis.call('HSET', KEYS[2], 'holder', ARGV[1], 'epoch', epoch, 'writes', 0, 'since', since)
  redis.call('SET', KEYS[3], ARGV[4])
end
redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3])
return {'leader', since, epoch}
