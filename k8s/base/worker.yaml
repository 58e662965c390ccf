apiVersion: apps/v1
kind: Deployment
metadata:
  name: shoplab-worker
spec:
  selector:
    matchLabels:
      app: shoplab-worker
  template:
    metadata:
      labels:
        app: shoplab-worker
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9000"
        prometheus.io/path: /q/metrics
    spec:
      # Kubernetes would otherwise set SHOPLAB_PORT to the address of the Service.
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 30
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: worker
          image: shoplab
          args: [worker]
          envFrom:
            - configMapRef:
                name: shoplab
            - secretRef:
                name: shoplab
          env:
            # One thread for each core that is requested.
            - name: SHOPLAB_WORKERS
              value: "2"
          ports:
            - name: metrics
              containerPort: 9000
          startupProbe:
            httpGet:
              path: /q/health/live
              port: metrics
            periodSeconds: 2
            failureThreshold: 300
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: metrics
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /q/health/ready
              port: metrics
            timeoutSeconds: 8
          resources:
            requests:
              cpu: "2"
              memory: 1Gi
            limits:
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir: {}
---
# A worker is idle or flat out, so its use of the processor follows the queue, and needs no metrics adapter.
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: shoplab-worker
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: shoplab-worker
  minReplicas: 1
  # With the web pods and an update's extra pods, that makes at most 98 connections. PostgreSQL's default limit is 100.
  maxReplicas: 4
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 60
