# List it after the redis component. It makes that three: a master and two replicas, each with a Sentinel beside it.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - path: redis.patch.yaml
configMapGenerator:
  - name: redis-address
    behavior: replace
    literals:
      - ATOLL_REDIS=redis-sentinel://redis-0.redis:26379,redis-1.redis:26379,redis-2.redis:26379#atoll
      - ATOLL_SENTINEL_PASSWORD_FILE=/run/atoll/redis-password
  - name: redis-scripts
    behavior: merge
    files:
      - start-member.sh
