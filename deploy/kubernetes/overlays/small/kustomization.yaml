# For trying it on one node, with the images of "atoll deploy images" loaded into the cluster.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: atoll
resources:
  - ../../base
components:
  - ../../components/redis
replicas:
  - {name: proxy, count: 1}
  - {name: game, count: 1}
