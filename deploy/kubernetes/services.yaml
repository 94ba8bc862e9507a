# Plain HTTP: put an Ingress with TLS in front, and let it wait 60 s for an answer.
apiVersion: v1
kind: Service
metadata:
  name: casmail-http
spec:
  selector:
    app.kubernetes.io/name: casmail
  ports:
    - name: http
      port: 80
      targetPort: http
---
apiVersion: v1
kind: Service
metadata:
  name: casmail-smtp
spec:
  type: LoadBalancer
  # Keeps the client's address; otherwise all senders share the limit on connections from one address.
  # If the balancer is a proxy, have it send PROXY headers and name it in CASMAIL_SMTP_PROXIES.
  externalTrafficPolicy: Local
  selector:
    app.kubernetes.io/name: casmail
  ports:
    - name: smtp
      port: 25
      targetPort: smtp
