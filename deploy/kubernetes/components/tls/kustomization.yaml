# Encrypts gRPC and the status page. It needs a Secret "atoll-tls" with tls.crt, tls.key and ca.crt, as cert-manager
# makes them, for the DNS name "coordinators".
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
patches:
  - path: coordinator.patch.yaml
  - path: engine-pod.patch.yaml
    target: {kind: StatefulSet|Deployment, name: proxy|lobby|game}
