apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: shoplab
resources:
  - web.yaml
  - worker.yaml
  - ingress.yaml
images:
  # Add newName with the place that you pushed it to.
  - name: shoplab
    newTag: 0.1.0
configMapGenerator:
  - name: shoplab
    literals:
      - SHOPLAB_URL=https://lab.example.com
      - SHOPLAB_DB_URL=jdbc:postgresql://postgres.example.com:5432/shoplab
      - SHOPLAB_HOST=0.0.0.0
      - SHOPLAB_PORT=8080
      - SHOPLAB_METRICS_PORT=9000
