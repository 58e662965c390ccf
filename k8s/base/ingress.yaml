apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: shoplab
spec:
  # One that `kubectl get ingressclass` lists. If its controller limits the size of requests, allow 64 MB there.
  ingressClassName: example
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
