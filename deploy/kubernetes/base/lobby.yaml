apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: lobby
spec:
  serviceName: shards
  replicas: 2
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: lobby}
  template:
    metadata:
      labels: {app.kubernetes.io/name: lobby, app.kubernetes.io/component: shard}
    spec:
      initContainers:
        - name: token
          args: [token, shard, $(ATOLL_NAME), --out, /run/atoll/token]
      containers:
        - name: atoll
          image: atoll-shard:local
          env:
            - {name: ATOLL_HOSTS_WORLDS, value: "false"}
            - {name: ATOLL_SYNC_GROUP, value: lobby}
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {cpu: "4", memory: 2Gi}
      volumes:
        - {name: config, configMap: {name: lobby-config}}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
---
# A StatefulSet must name a Service. Proxies reach shards by the addresses that they report, not through this.
apiVersion: v1
kind: Service
metadata:
  name: shards
spec:
  clusterIP: None
  selector: {app.kubernetes.io/component: shard}
