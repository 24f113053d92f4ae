apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: redis
spec:
  replicas: 3
  # Time for a replica to catch up before the next pod is replaced.
  minReadySeconds: 30
  template:
    spec:
      affinity:
        podAntiAffinity:
          requiredDuringSchedulingIgnoredDuringExecution:
            - topologyKey: kubernetes.io/hostname
              labelSelector:
                matchLabels: {app.kubernetes.io/name: redis}
      containers:
        - name: redis
          command: [sh, /scripts/start-member.sh, redis]
        - name: sentinel
          image: redis:7.2
          command: [sh, /scripts/start-member.sh, sentinel]
          env:
            - {name: REDISCLI_AUTH, valueFrom: {secretKeyRef: {name: atoll, key: redis-password}}}
          ports:
            - {name: sentinel, containerPort: 26379}
          readinessProbe:
            exec: {command: [sh, -c, '[ "$(redis-cli -p 26379 ping)" = PONG ]']}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            exec: {command: [redis-cli, -p, "26379", ping]}
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            requests: {cpu: 50m, memory: 64Mi}
            limits: {cpu: 500m, memory: 64Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: data, mountPath: /data}
            - {name: scripts, mountPath: /scripts, readOnly: true}
            - {name: password, mountPath: /run/atoll, readOnly: true}
