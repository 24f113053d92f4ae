apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: coordinator
spec:
  template:
    spec:
      containers:
        - name: atoll
          env:
            - {name: ATOLL_TLS_CERTIFICATE, value: /run/tls/tls.crt}
            - {name: ATOLL_TLS_KEY, value: /run/tls/tls.key}
            # For the CLI in this pod.
            - {name: ATOLL_TLS_CA, value: /run/tls/ca.crt}
            - {name: ATOLL_TLS_SERVER_NAME, value: coordinators}
          startupProbe: {httpGet: {scheme: HTTPS}}
          readinessProbe: {httpGet: {scheme: HTTPS}}
          livenessProbe: {httpGet: {scheme: HTTPS}}
          volumeMounts:
            - {name: tls, mountPath: /run/tls, readOnly: true}
      volumes:
        - {name: tls, secret: {secretName: atoll-tls}}
