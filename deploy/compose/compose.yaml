# "atoll deploy compose" builds the images and starts this. See docs/compose.md.
# Put changes of your own in compose.override.yaml beside it.

x-confined: &confined
  read_only: true
  # Netty and Snappy load native libraries from there.
  tmpfs: ["/tmp:exec,mode=1777"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging:
    driver: json-file
    options: {max-size: 10m, max-file: "5"}

x-server: &server
  <<: *confined
  # A rollout restarts a shard by having it exit.
  restart: unless-stopped
  # ATOLL_DRAIN_SECONDS, and time to save.
  stop_grace_period: 62m

x-link: &link
  ATOLL_LINK_TOKEN_FILE: /run/atoll/token
  ATOLL_DRAIN_SECONDS: "3600"
  ATOLL_JAVA_OPTS: ${ATOLL_JAVA_OPTS:-}

x-shard: &shard
  <<: *server
  image: atoll-shard:${ATOLL_IMAGE_TAG:-local}
  mem_limit: ${ATOLL_SHARD_MEMORY:-2g}
  # Compose stops services in the reverse of this order, so the proxy outlasts the shards' matches.
  depends_on:
    proxy: {condition: service_started}

services:
  # Makes the secrets at the first start. Each service mounts only its own.
  secrets:
    <<: *confined
    image: atoll-coordinator:${ATOLL_IMAGE_TAG:-local}
    command: [secrets]
    network_mode: none
    healthcheck: {disable: true}
    volumes:
      - coordinator-secrets:/secrets/coordinator
      - redis-secrets:/secrets/redis
      - lobby-secrets:/secrets/lobby
      - game-secrets:/secrets/game
      - proxy-secrets:/secrets/proxy

  redis:
    <<: *confined
    image: ${ATOLL_REDIS_IMAGE:-redis:7.2}
    restart: unless-stopped
    user: redis
    command: [redis-server, /run/atoll/redis.conf, --appendonly, "yes", --appendfsync, always,
              --maxmemory-policy, noeviction, --save, ""]
    healthcheck:
      test: [CMD-SHELL, '[ "$$(REDISCLI_AUTH=$$(cat /run/atoll/password) redis-cli ping)" = PONG ]']
      interval: 3s
      start_period: 5m
    networks: [store]
    volumes:
      - redis-data:/data
      - redis-secrets:/run/atoll:ro
    depends_on:
      secrets: {condition: service_completed_successfully}

  coordinator:
    <<: *confined
    image: atoll-coordinator:${ATOLL_IMAGE_TAG:-local}
    restart: unless-stopped
    mem_limit: 1g
    environment:
      ATOLL_HOST: coordinator
      ATOLL_REDIS: redis://redis:6379
      ATOLL_REDIS_PASSWORD_FILE: /run/atoll/redis-password
      ATOLL_ADMIN_TOKEN_FILE: /run/atoll/admin-token
      ATOLL_VIEWER_TOKEN_FILE: /run/atoll/viewer-token
      ATOLL_SIGNING_KEY_FILE: /run/atoll/signing-key
      ATOLL_JAVA_OPTS: ${ATOLL_JAVA_OPTS:-}
    networks: [default, store]
    volumes:
      - coordinator-secrets:/run/atoll:ro
      - ./config/coordinator:/config:ro
    depends_on:
      redis: {condition: service_healthy}

  proxy:
    <<: *server
    image: atoll-proxy:${ATOLL_IMAGE_TAG:-local}
    mem_limit: 1g
    ports: ["${ATOLL_BIND:-0.0.0.0}:${ATOLL_PORT:-19132}:19132/udp"]
    environment:
      <<: *link
      ATOLL_OFFLINE_AUTH: ${ATOLL_OFFLINE_AUTH:-false}
    volumes:
      - proxy-data:/data
      - proxy-secrets:/run/atoll:ro
      - ./config/proxy:/config:ro
    depends_on:
      coordinator: {condition: service_healthy}

  # The replicas of a service share its volume, where each takes a name and a folder: lobby-1, lobby-2, ...
  lobby:
    <<: *shard
    deploy:
      replicas: ${ATOLL_LOBBY_SHARDS:-2}
    environment:
      <<: *link
      ATOLL_NAME_PREFIX: lobby
      ATOLL_HOSTS_WORLDS: "false"
      ATOLL_SYNC_GROUP: lobby
    volumes:
      - lobby-data:/data
      - lobby-secrets:/run/atoll:ro
      - ./config/lobby:/config:ro

  game:
    <<: *shard
    deploy:
      replicas: ${ATOLL_GAME_SHARDS:-1}
    environment:
      <<: *link
      ATOLL_NAME_PREFIX: game
      ATOLL_LOBBY: "false"
    volumes:
      - game-data:/data
      - game-secrets:/run/atoll:ro
      - ./config/game:/config:ro

  # The CLI, for commands that read your files: docker compose run --rm -v "$PWD:/work" cli game apply spleef.yml
  cli:
    <<: *confined
    image: atoll-coordinator:${ATOLL_IMAGE_TAG:-local}
    profiles: [cli]
    entrypoint: [atoll]
    command: [status]
    working_dir: /work
    healthcheck: {disable: true}
    environment:
      ATOLL_ADDRESS: coordinator:7420
      ATOLL_TOKEN_FILE: /run/atoll/admin-token
    volumes:
      - coordinator-secrets:/run/atoll:ro

networks:
  store:
    internal: true

volumes:
  redis-data:
  proxy-data:
  lobby-data:
  game-data:
  coordinator-secrets:
  redis-secrets:
  lobby-secrets:
  game-secrets:
  proxy-secrets:
