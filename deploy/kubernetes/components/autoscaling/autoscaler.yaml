apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: game
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: StatefulSet, name: game}
  minReplicas: 2
  maxReplicas: 20
  metrics:
    # The share of the ready shards' places for worlds, or for players, that is taken: whichever is larger.
    - type: External
      external:
        metric: {name: atoll_capacity_used_ratio}
        target: {type: Value, value: 700m}
  behavior:
    scaleUp:
      # A new shard adds no capacity until it has started.
      policies: [{type: Pods, value: 2, periodSeconds: 60}]
    scaleDown:
      # The pod that goes gets SIGTERM, and so finishes its matches first.
      stabilizationWindowSeconds: 600
      policies: [{type: Pods, value: 1, periodSeconds: 300}]
