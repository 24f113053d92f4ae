# Réseau de test
listen: 127.0.0.1:7000
redis: redis://:hunter2@127.0.0.1:6379
redis-password: {file: secret}
key-prefix: atoll
tokens:
  admin: hunter2-admin-0123456789
  shard: [hunter2-shard-0123456789, hunter2-older-0123456789]
  proxy:
    file: secret
  signing-key: hunter2-signs-0123456789
routing:
  player-rate: 7
chat:
  enabled: true
