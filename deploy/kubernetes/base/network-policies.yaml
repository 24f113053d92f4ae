apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: closed-by-default
spec:
  podSelector: {}
  policyTypes: [Ingress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: proxy
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: proxy}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: 19132, protocol: UDP}]
---
# Only proxies reach a shard, and a shard reaches only the coordinators and DNS.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: shards
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/component: shard}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: proxy}
      ports: [{port: 19132, protocol: UDP}]
  egress:
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: coordinator}
      ports: [{port: 7420, protocol: TCP}]
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: coordinator
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: coordinator}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchExpressions:
              - {key: app.kubernetes.io/name, operator: In, values: [coordinator, proxy]}
        - podSelector:
            matchLabels: {app.kubernetes.io/component: shard}
      ports: [{port: 7420, protocol: TCP}]
    # A standby gets the status page's data from the leader, and Prometheus scrapes both.
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: coordinator}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports: [{port: 7421, protocol: TCP}]
