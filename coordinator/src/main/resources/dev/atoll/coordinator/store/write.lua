-- KEYS: fence, then one per change. ARGV: holder, epoch, then (operation, a, b) per change.
-- Returns how many writes the epoch has had, or 0 if fenced.
local holder, epoch = unpack(redis.call('HMGET', KEYS[1], 'holder', 'epoch'))
if holder ~= ARGV[1] or epoch ~= ARGV[2] then return 0 end
for i = 2, #KEYS do
  local op, a, b = ARGV[3 * i - 3], ARGV[3 * i - 2], ARGV[3 * i - 1]
  if op == 'put' then redis.call('HSET', KEYS[i], a, b)
  elseif op == 'delete' then redis.call('HDEL', KEYS[i], a)
  elseif op == 'rank' then redis.call('ZADD', KEYS[i], a, b)
  elseif op == 'drop' then redis.call('UNLINK', KEYS[i])
  else
    redis.call('LPUSH', KEYS[i], b)
    redis.call('LTRIM', KEYS[i], 0, a - 1)
  end
end
return redis.call('HINCRBY', KEYS[1], 'writes', 1)
