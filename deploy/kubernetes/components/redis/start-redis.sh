#!/bin/sh
# Starts Redis with every write on disk before it is acknowledged. The arguments are further settings.
set -eu
password=$(cat /run/atoll/redis-password)
cat >/tmp/redis.conf <<END
dir /data
appendonly yes
appendfsync always
maxmemory-policy noeviction
save ""
requirepass "$password"
masterauth "$password"
END
exec redis-server /tmp/redis.conf "$@"
