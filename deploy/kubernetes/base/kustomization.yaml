# Everything but Redis. Apply an overlay, not this. See docs/kubernetes.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - namespace.yaml
  - coordinator.yaml
  - proxy.yaml
  - lobby.yaml
  - game.yaml
  - disruption-budgets.yaml
  - network-policies.yaml
patches:
  - path: every-pod.patch.yaml
    target: {kind: StatefulSet|Deployment}
  - path: engine-pod.patch.yaml
    target: {kind: StatefulSet|Deployment, name: proxy|lobby|game}
configMapGenerator:
  - name: link
    literals:
      - ATOLL_COORDINATORS=coordinator-0.coordinators:7420,coordinator-1.coordinators:7420
  # Each becomes /config in its pods. Merge your files into them in an overlay.
  - name: coordinator-config
  - name: proxy-config
  - name: lobby-config
  - name: game-config
