# What proxies and shards have in common: a token for the pod's own name, probes, and time to drain.
apiVersion: apps/v1
kind: StatefulSet
metadata: {name: any}
spec:
  template:
    spec:
      # ATOLL_DRAIN_SECONDS, and time to save. The drain starts on SIGTERM, so it needs no preStop hook.
      terminationGracePeriodSeconds: 3720
      initContainers:
        # Only this container sees the signing key.
        - name: token
          image: atoll-coordinator:local
          command: [atoll]
          env:
            - {name: ATOLL_NAME, valueFrom: {fieldRef: {fieldPath: metadata.name}}}
            - {name: ATOLL_SIGNING_KEY_FILE, value: /run/key/signing-key}
          resources:
            requests: {cpu: 100m, memory: 128Mi}
            limits: {memory: 256Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: signing-key, mountPath: /run/key, readOnly: true}
            - {name: token, mountPath: /run/atoll}
      containers:
        - name: atoll
          envFrom:
            - configMapRef: {name: link}
          env:
            - {name: ATOLL_NAME, valueFrom: {fieldRef: {fieldPath: metadata.name}}}
            - {name: ATOLL_HOST, valueFrom: {fieldRef: {fieldPath: status.podIP}}}
            - {name: ATOLL_LINK_TOKEN_FILE, value: /run/atoll/token}
            - {name: ATOLL_DRAIN_SECONDS, value: "3600"}
          ports:
            - {name: bedrock, containerPort: 19132, protocol: UDP}
          startupProbe:
            exec: {command: [atoll-health, live]}
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 60
          readinessProbe:
            exec: {command: [atoll-health, ready]}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            exec: {command: [atoll-health, live]}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
            # A hung server cannot drain.
            terminationGracePeriodSeconds: 60
          volumeMounts:
            - {name: token, mountPath: /run/atoll, readOnly: true}
            - {name: data, mountPath: /data}
      volumes:
        - {name: token, emptyDir: {medium: Memory}}
        - name: signing-key
          secret:
            secretName: atoll
            items: [{key: signing-key, path: signing-key}]
