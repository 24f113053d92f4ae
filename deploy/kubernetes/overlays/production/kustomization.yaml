# For three nodes or more: Redis under Sentinel, TLS, and game shards that scale by themselves.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: atoll
resources:
  - ../../base
components:
  - ../../components/redis
  - ../../components/sentinel
  - ../../components/tls
  - ../../components/autoscaling
images:
  - {name: atoll-coordinator, newName: registry.example.org/atoll-coordinator, newTag: "1"}
  - {name: atoll-proxy, newName: registry.example.org/atoll-proxy, newTag: "1"}
  - {name: atoll-shard, newName: registry.example.org/atoll-shard, newTag: "1"}
