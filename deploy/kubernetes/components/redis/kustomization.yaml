# One Redis on a volume. While it restarts, play goes on and nothing can be stored.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - redis.yaml
configMapGenerator:
  - name: redis-address
    literals:
      - ATOLL_REDIS=redis://redis-0.redis:6379
  - name: redis-scripts
    files:
      - start-redis.sh
