-- Takes or renews the lease. KEYS: lease, fence, format. ARGV: candidate, address, lease in ms, format version.
local format = redis.call('GET', KEYS[3])
if format and format ~= ARGV[4] then return {'format', format} end
local holder, epoch = unpack(redis.call('HMGET', KEYS[2], 'holder', 'epoch'))
-- A lease that lapsed with nobody taking over is still the holder's: no other write can have come between.
if holder ~= ARGV[1] then
  local leader = redis.call('GET', KEYS[1])
  if leader then return {'standby', leader} end
  epoch = tostring(redis.call('HINCRBY', KEYS[2], 'epoch', 1))
  redis.call('HSET', KEYS[2], 'holder', ARGV[1])
  redis.call('SET', KEYS[3], ARGV[4])
end
redis.call('SET', KEYS[1], ARGV[2], 'PX', ARGV[3])
return {'leader', epoch}
