apiVersion: apps/v1
kind: Deployment
metadata:
  name: shoplab-web
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  selector:
    matchLabels:
      app: shoplab-web
  template:
    metadata:
      labels:
        app: shoplab-web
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
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app: shoplab-web
      containers:
        - name: web
          image: shoplab
          args: [serve]
          envFrom:
            - configMapRef:
                name: shoplab
            - secretRef:
                name: shoplab
          env:
            - name: SHOPLAB_WORKERS
              value: "0"
          ports:
            - name: http
              containerPort: 8080
            - name: metrics
              containerPort: 9000
          # The port opens after the migrations, which get ten minutes.
          startupProbe:
            httpGet:
              path: /q/health/live
              port: http
            periodSeconds: 2
            failureThreshold: 300
          livenessProbe:
            httpGet:
              path: /q/health/live
              port: http
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /q/health/ready
              port: http
            timeoutSeconds: 8
          lifecycle:
            # The Ingress needs a moment to stop sending requests.
            preStop:
              exec:
                command: [sleep, "5"]
          resources:
            requests:
              cpu: 500m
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
apiVersion: v1
kind: Service
metadata:
  name: shoplab
spec:
  selector:
    app: shoplab-web
  # The metrics port is left out, so that the Ingress cannot reach it.
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: shoplab-web
spec:
  minAvailable: 1
  selector:
    matchLabels:
      app: shoplab-web
