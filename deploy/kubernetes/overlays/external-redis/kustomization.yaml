# As production, on a Redis that you run elsewhere. Its password is redis-password in the "atoll" Secret.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: atoll
resources:
  - ../../base
components:
  - ../../components/tls
  - ../../components/autoscaling
configMapGenerator:
  - name: redis-address
    literals:
      - ATOLL_REDIS=rediss://redis.example.org:6379
images:
  - {name: atoll-coordinator, newName: registry.example.org/atoll-coordinator, newTag: "1"}
  - {name: atoll-proxy, newName: registry.example.org/atoll-proxy, newTag: "1"}
  - {name: atoll-shard, newName: registry.example.org/atoll-shard, newTag: "1"}
