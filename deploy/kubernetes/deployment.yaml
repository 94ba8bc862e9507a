apiVersion: v1
kind: ServiceAccount
metadata:
  name: casmail
automountServiceAccountToken: false
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: casmail
spec:
  replicas: 2
  strategy:
    rollingUpdate:
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: casmail
  template:
    metadata:
      labels:
        app.kubernetes.io/name: casmail
    spec:
      serviceAccountName: casmail
      # Or the Service casmail-http would set CASMAIL_HTTP_PORT to tcp://..., which stops start-up.
      enableServiceLinks: false
      # The pause below, and then the time to drain.
      terminationGracePeriodSeconds: 100
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: casmail
      containers:
        - name: casmail
          image: casmail
          envFrom:
            - configMapRef:
                name: casmail
            - secretRef:
                name: casmail
          ports:
            - name: http
              containerPort: 8080
            - name: smtp
              containerPort: 2525
          startupProbe:
            httpGet:
              path: /healthz
              port: http
            periodSeconds: 2
            failureThreshold: 90
          # Not /readyz: a restart would not bring the database back.
          livenessProbe:
            httpGet:
              path: /healthz
              port: http
            timeoutSeconds: 5
          readinessProbe:
            httpGet:
              path: /readyz
              port: http
            timeoutSeconds: 10
          lifecycle:
            # Keeps listening until the load balancers know that the pod is leaving.
            preStop:
              exec:
                command: [sleep, "10"]
          resources:
            requests:
              cpu: "1"
              memory: 1Gi
            limits:
              memory: 1Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: spool
              mountPath: /data
            - name: tmp
              mountPath: /tmp
      volumes:
        # Holds only mail that has not been answered yet, and copies of PDFs being parsed or downloaded.
        - name: spool
          emptyDir: {}
        - name: tmp
          emptyDir: {}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: casmail
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: casmail
