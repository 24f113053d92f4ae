-- Changes one staged key of a restore. ARGV: ms to keep it, whether to empty it, then (operation, a, b) per change.
if ARGV[2] == 'true' then redis.call('UNLINK', KEYS[1]) end
for i = 3, #ARGV, 3 do
  local op, a, b = ARGV[i], ARGV[i + 1], ARGV[i + 2]
  if op == 'table-put' then redis.call('HSET', KEYS[1], a, b)
  elseif op == 'table-delete' then redis.call('HDEL', KEYS[1], a)
  elseif op == 'ranking-put' then redis.call('ZADD', KEYS[1], b, a)
  elseif op == 'ranking-delete' then redis.call('ZREM', KEYS[1], a)
  else redis.call('RPUSH', KEYS[1], b) end
end
return redis.call('PEXPIRE', KEYS[1], ARGV[1])
