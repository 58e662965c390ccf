apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: shoplab
  annotations:
    # Shops of up to 50 MB are uploaded. Other controllers have a setting of their own for this, or no limit.
    nginx.ingress.kubernetes.io/proxy-body-size: 64m
spec:
  tls:
    - hosts: [lab.example.com]
      secretName: shoplab-tls
  rules:
    - host: lab.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: shoplab
                port:
                  name: http
