#!/bin/sh
# start-member.sh redis|sentinel: starts one of this pod's two processes under the master that the group now has.
set -eu
me=$HOSTNAME.redis
state=/data/sentinel.conf

# A running Sentinel knows best, then this pod's own from its last run. A new group starts from redis-0.
master() {
  for number in 0 1 2; do
    answer=$(timeout 3 redis-cli -h "redis-$number.redis" -p 26379 sentinel get-master-addr-by-name atoll 2>/dev/null |
      head -n 1)
    case $answer in redis-*) echo "$answer" && return ;; esac
  done
  remembered=$(sed -n 's/^sentinel monitor atoll \([^ ]*\) .*/\1/p' "$state" 2>/dev/null) || true
  echo "${remembered:-redis-0.redis}"
}

if [ "$1" = redis ]; then
  master=$(master)
  set -- --replica-announce-ip "$me" --min-replicas-to-write 1 --min-replicas-max-lag 10
  [ "$master" = "$me" ] || set -- "$@" --replicaof "$master" 6379
  exec sh /scripts/start-redis.sh "$@"
fi

# A Sentinel keeps its identity, its epochs and what it has learnt in this file. The rest is written anew.
password=$(cat /run/atoll/redis-password)
{
  echo 'sentinel resolve-hostnames yes'
  echo 'sentinel announce-hostnames yes'
  grep -E '^sentinel (monitor|myid|[a-z]+-epoch|known-[a-z]+) ' "$state" 2>/dev/null ||
    echo "sentinel monitor atoll $(master) 6379 2"
  cat <<END
sentinel announce-ip $me
sentinel auth-pass atoll "$password"
sentinel down-after-milliseconds atoll 5000
sentinel failover-timeout atoll 30000
requirepass "$password"
END
} >"$state.new"
mv "$state.new" "$state"
exec redis-server "$state" --sentinel
