-- Puts a staged restore in place, and ends the term. KEYS: fence, lease, restored, then (staged, live) per key.
-- ARGV: epoch, request key, then the patterns of the live keys.
local holder, epoch = unpack(redis.call('HMGET', KEYS[1], 'holder', 'epoch'))
if not holder or epoch ~= ARGV[1] then return 'DEPOSED' end
for i = 4, #KEYS, 2 do
  if redis.call('EXISTS', KEYS[i]) == 0 then return 'INCOMPLETE' end
end
local live = {}
for pattern = 3, #ARGV do
  local cursor = '0'
  repeat
    local page = redis.call('SCAN', cursor, 'MATCH', ARGV[pattern], 'COUNT', 1000)
    cursor = page[1]
    for _, key in ipairs(page[2]) do live[#live + 1] = key end
  until cursor == '0'
end
-- First, since a Redis that is out of memory refuses only a script's first write.
redis.call('SET', KEYS[3], ARGV[2])
for _, key in ipairs(live) do redis.call('UNLINK', key) end
for i = 4, #KEYS, 2 do
  redis.call('RENAME', KEYS[i], KEYS[i + 1])
  redis.call('PERSIST', KEYS[i + 1])
end
-- The leader's memory is now stale. With no holder its writes are fenced, and the next claim begins a new term.
redis.call('HDEL', KEYS[1], 'holder')
redis.call('DEL', KEYS[2])
return 'DONE'
