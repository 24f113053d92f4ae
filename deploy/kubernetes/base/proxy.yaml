apiVersion: apps/v1
kind: Deployment
metadata:
  name: proxy
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  selector:
    matchLabels: {app.kubernetes.io/name: proxy}
  template:
    metadata:
      labels: {app.kubernetes.io/name: proxy}
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: proxy}
      initContainers:
        - name: token
          args: [token, proxy, $(ATOLL_NAME), --out, /run/atoll/token]
      containers:
        - name: atoll
          image: atoll-proxy:local
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {cpu: "2", memory: 1Gi}
      volumes:
        - {name: config, configMap: {name: proxy-config}}
        - {name: data, emptyDir: {}}
---
# The only way in.
apiVersion: v1
kind: Service
metadata:
  name: players
spec:
  type: LoadBalancer
  # Keeps the players' own addresses, by which WaterdogPE throttles logins and bans.
  externalTrafficPolicy: Local
  selector: {app.kubernetes.io/name: proxy}
  ports:
    - {name: bedrock, port: 19132, targetPort: bedrock, protocol: UDP}
