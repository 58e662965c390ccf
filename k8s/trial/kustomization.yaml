# The lab with one PostgreSQL pod and no Ingress, to be reached by port-forward. Nothing backs it up.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: shoplab
resources:
  - ../base
  - postgres.yaml
patches:
  - patch: |-
      $patch: delete
      apiVersion: networking.k8s.io/v1
      kind: Ingress
      metadata:
        name: shoplab
configMapGenerator:
  - name: shoplab
    behavior: merge
    literals:
      - SHOPLAB_URL=http://localhost:8080
      - SHOPLAB_DB_URL=jdbc:postgresql://postgres:5432/shoplab
