apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: game
spec:
  serviceName: shards
  replicas: 2
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: game}
  template:
    metadata:
      labels: {app.kubernetes.io/name: game, app.kubernetes.io/component: shard}
    spec:
      initContainers:
        - name: token
          args: [token, shard, $(ATOLL_NAME), --out, /run/atoll/token]
      containers:
        - name: atoll
          image: atoll-shard:local
          env:
            - {name: ATOLL_LOBBY, value: "false"}
            # Autoscaling goes by how many of these are taken, so set them to what one shard can really carry.
            - {name: ATOLL_MAX_WORLDS, value: "40"}
            - {name: ATOLL_MAX_PLAYERS, value: "100"}
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {cpu: "4", memory: 2Gi}
      volumes:
        - {name: config, configMap: {name: game-config}}
  volumeClaimTemplates:
    - metadata: {name: data}
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests: {storage: 5Gi}
