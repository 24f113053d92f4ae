apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: coordinator
spec:
  serviceName: coordinators
  # The "link" ConfigMap names each of them.
  replicas: 2
  podManagementPolicy: Parallel
  selector:
    matchLabels: {app.kubernetes.io/name: coordinator}
  template:
    metadata:
      labels: {app.kubernetes.io/name: coordinator}
    spec:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: coordinator}
      containers:
        - name: atoll
          image: atoll-coordinator:local
          envFrom:
            - configMapRef: {name: redis-address}
          env:
            - {name: POD_NAME, valueFrom: {fieldRef: {fieldPath: metadata.name}}}
            - {name: ATOLL_HOST, value: $(POD_NAME).coordinators}
            - {name: ATOLL_LOG_FORMAT, value: json}
            - {name: ATOLL_ADMIN_TOKEN_FILE, value: /run/atoll/admin-token}
            - {name: ATOLL_VIEWER_TOKEN_FILE, value: /run/atoll/viewer-token}
            - {name: ATOLL_SIGNING_KEY_FILE, value: /run/atoll/signing-key}
            - {name: ATOLL_REDIS_PASSWORD_FILE, value: /run/atoll/redis-password}
          ports:
            - {name: grpc, containerPort: 7420}
            - {name: http, containerPort: 7421}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 2
            failureThreshold: 60
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            timeoutSeconds: 5
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {cpu: "2", memory: 1Gi}
          volumeMounts:
            - {name: secrets, mountPath: /run/atoll, readOnly: true}
      volumes:
        - {name: config, configMap: {name: coordinator-config}}
        - {name: secrets, secret: {secretName: atoll}}
---
# Gives each coordinator a name. Plugins find the leader among them by themselves.
apiVersion: v1
kind: Service
metadata:
  name: coordinators
spec:
  clusterIP: None
  publishNotReadyAddresses: true
  selector: {app.kubernetes.io/name: coordinator}
  ports:
    - {name: grpc, port: 7420}
    - {name: http, port: 7421}
