# Scales the game shards on free capacity. It needs Prometheus and an adapter for external metrics.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources:
  - autoscaler.yaml
patches:
  # Or each apply would undo what the autoscaler had done.
  - target: {kind: StatefulSet, name: game}
    patch: |
      - op: remove
        path: /spec/replicas
