apiVersion: apps/v1
kind: StatefulSet
metadata: {name: any}
spec:
  template:
    spec:
      containers:
        - name: atoll
          env:
            - {name: ATOLL_TLS_CA, value: /run/tls/ca.crt}
            - {name: ATOLL_TLS_SERVER_NAME, value: coordinators}
          volumeMounts:
            - {name: tls, mountPath: /run/tls, readOnly: true}
      volumes:
        - name: tls
          secret:
            secretName: atoll-tls
            items: [{key: ca.crt, path: ca.crt}]
