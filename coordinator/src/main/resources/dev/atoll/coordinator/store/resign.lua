-- Gives up the lease, if it is still the candidate's. KEYS: lease, fence. ARGV: candidate.
if redis.call('HGET', KEYS[2], 'holder') ~= ARGV[1] then return 0 end
redis.call('HDEL', KEYS[2], 'holder')
return redis.call('DEL', KEYS[1])
